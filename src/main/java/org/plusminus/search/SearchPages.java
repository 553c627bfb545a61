package org.plusminus.search;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.plusminus.ui.Pages;

@Path("/search")
@Blocking
public class SearchPages {

    private static final int SUGGESTED = 8;

    private final Search search;

    @CheckedTemplate(basePath = "search")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance results(String words, List<Search.Hit> hits, int total);

        static native TemplateInstance suggestions(String words, List<Search.Hit> hits, int total);
    }

    SearchPages(Search search) {
        this.search = search;
    }

    /** Goes straight to the only thing that is found. */
    @GET
    public Response results(@RestQuery @DefaultValue("") String find) {
        List<Search.Hit> hits = search.find(find);
        return hits.size() == 1
                ? Pages.redirect(hits.get(0).address())
                : Pages.shown(Templates.results(
                        find.strip(), hits.stream().limit(Search.MOST).toList(), hits.size()));
    }

    @GET
    @Path("suggestions")
    public Response suggestions(@RestQuery @DefaultValue("") String find) {
        List<Search.Hit> hits = search.find(find);
        return Pages.shown(Templates.suggestions(
                find.strip(), hits.stream().limit(SUGGESTED).toList(), hits.size()));
    }
}
