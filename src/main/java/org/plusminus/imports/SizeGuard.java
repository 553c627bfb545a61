package org.plusminus.imports;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.plusminus.imports.files.Limits;
import org.plusminus.input.InputRefusedException;
import org.plusminus.ui.Errors;
import org.plusminus.ui.Requests;

/** Refuses an upload by its declared length, with a reason, before any of it is read. */
@Singleton
class SizeGuard {
    private static final int BEFORE_AUTHENTICATION = 410;
    /** For the boundaries and fields of a form around the file. */
    private static final long WRAPPING = 1 << 20;

    private final ObjectMapper json;

    SizeGuard(ObjectMapper json) {
        this.json = json;
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, BEFORE_AUTHENTICATION);
    }

    private void check(RoutingContext context) {
        String length = Objects.toString(context.request().getHeader(HttpHeaders.CONTENT_LENGTH), "");
        if (!length.matches("[0-9]{9,18}") || Long.parseLong(length) <= Limits.FILE_BYTES + WRAPPING) {
            context.next();
            return;
        }
        InputRefusedException refusal = Limits.fileTooLarge();
        boolean api = Requests.isApi(context);
        context.response()
                .setStatusCode(Response.Status.REQUEST_ENTITY_TOO_LARGE.getStatusCode())
                .putHeader("Connection", "close")
                .putHeader(HttpHeaders.CONTENT_TYPE, api ? "application/problem+json" : MediaType.TEXT_PLAIN)
                .end(api ? json.valueToTree(Errors.Problem.of(refusal)).toString() : refusal.reason());
        // What the client still sends is discarded, so that it gets to read the answer.
        context.request().resume();
    }
}
