package org.plusminus.platform.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.plusminus.records.listings.RecordKind;

/** A route of the application, found in its classes, so that a new one is checked without being listed. */
record Route(String method, String path, boolean takesFiles) {
    static final List<Route> ALL = all();

    private static List<Route> all() {
        List<Route> routes = new ClassFileImporter()
                .importPath("target/classes").stream()
                        .filter(type -> type.isAnnotatedWith(Path.class))
                        .flatMap(type -> Stream.of(type.reflect().getDeclaredMethods()))
                        .flatMap(Route::of)
                        .toList();
        assertThat(routes).hasSizeGreaterThan(90);
        return routes;
    }

    private static Stream<Route> of(Method method) {
        Path own = method.getAnnotation(Path.class);
        Consumes consumes = method.getAnnotation(Consumes.class);
        String path =
                method.getDeclaringClass().getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value());
        return Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(
                        verb.value(),
                        path.replace("//", "/"),
                        consumes != null && MediaType.MULTIPART_FORM_DATA.equals(consumes.value()[0])));
    }

    /** This route once for each kind of record, where it names one. */
    Stream<Route> forEachKind() {
        return Stream.of(RecordKind.values())
                .filter(kind -> kind.importable() || !path.contains("imports"))
                .map(kind -> new Route(method, path.replace("{kind}", kind.code()), takesFiles))
                .distinct();
    }

    boolean isApi() {
        return path.startsWith("/api/");
    }

    /** With an id that nothing has, so that walking the routes changes nothing. */
    String address() {
        return path.replace("{format}", "csv")
                .replace("{library}", "clia")
                .replace("{sheet}", "limits")
                .replaceAll("\\{[^}]*}", "999999");
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
