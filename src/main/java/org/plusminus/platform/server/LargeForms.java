package org.plusminus.platform.server;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.Provider;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveResourceInfo;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyReader;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/**
 * Gives a page the fields of a multipart form as it gets those of any other. Quarkus refuses a URL-encoded form of more
 * than 1,000 fields whatever is set, so a form that grows with the laboratory is sent in parts.
 */
@Provider
@Consumes(MediaType.MULTIPART_FORM_DATA)
public class LargeForms implements ServerMessageBodyReader<MultivaluedMap<String, String>> {
    @Override
    public boolean isReadable(Class<?> type, Type generic, ResteasyReactiveResourceInfo method, MediaType media) {
        return type == MultivaluedMap.class;
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type == MultivaluedMap.class;
    }

    @Override
    public MultivaluedMap<String, String> readFrom(
            Class<MultivaluedMap<String, String>> type, Type generic, MediaType media, ServerRequestContext context) {
        return fields((ResteasyReactiveRequestContext) context);
    }

    @Override
    public MultivaluedMap<String, String> readFrom(
            Class<MultivaluedMap<String, String>> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        return fields(CurrentRequestManager.get());
    }

    private static MultivaluedMap<String, String> fields(ResteasyReactiveRequestContext request) {
        MultivaluedMap<String, String> fields = new MultivaluedHashMap<>();
        FormData parts = Objects.requireNonNullElse(request.getFormData(), new FormData(0));
        parts.forEach(name -> parts.get(name).stream()
                .filter(part -> !part.isFileItem())
                .forEach(part -> fields.add(name, part.getValue())));
        return fields;
    }
}
