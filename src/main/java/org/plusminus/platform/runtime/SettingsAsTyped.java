package org.plusminus.platform.runtime;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.DotEnvConfigSourceProvider;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.SmallRyeConfigBuilderCustomizer;
import io.smallrye.config.SysPropConfigSource;
import jakarta.annotation.Priority;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Hands each setting on as it was typed, where the library would expand a dollar sign. An empty variable counts as unset,
 * since scripts and Compose files pass an unset one on so.
 */
public final class SettingsAsTyped implements SmallRyeConfigBuilderCustomizer {
    private static final Pattern MALFORMED_ESCAPE = Pattern.compile("\\\\u(?!\\p{XDigit}{4})");

    /** Just below the interceptor that expands. */
    @Priority(3290)
    private static final class DollarEscape implements ConfigSourceInterceptor {
        private static final long serialVersionUID = 1L;

        @Override
        public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
            boolean url = "external-database-url".equals(name);
            ConfigValue found = context.proceed(url ? "plusminus.db.url" : name);
            if (found == null || found.getValue() == null || !(url || name.startsWith("plusminus."))) {
                return found;
            }
            if (found.getValue().isEmpty()) {
                return null;
            }
            return found.withValue((url ? withoutPassword(found.getValue()) : found.getValue()).replace("$", "\\$"));
        }
    }

    /** In a JDBC URL it would take the place of the one that is found to work. */
    public static String withoutPassword(String url) {
        return url.replaceAll("(?<=[?&])password=[^&]*&?", "");
    }

    /** What earlier releases made of a setting. */
    public static Optional<String> expanded(String name) {
        SmallRyeConfigBuilder usual =
                new SmallRyeConfigBuilder().addDefaultSources().addDefaultInterceptors();
        return Optional.ofNullable(usual.build().getConfigValue(name).getValue());
    }

    /** A .env file is read as Java's properties are, so a single backslash, as in a Windows path, starts an escape. */
    static void checkBackslashes(Path file, Consumer<String> warning) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return;
        }
        for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
            String single = line.replace("\\\\", "");
            if (single.matches("\\w+\\s*=.*\\\\.*")) {
                String sentence = "In the file .env, " + line.split("[\\s=]", 2)[0]
                        + " has a single backslash, which is not read as one. Write each backslash twice.";
                if (MALFORMED_ESCAPE.matcher(single).find()) {
                    throw new CannotStartException(sentence);
                }
                warning.accept(sentence);
            }
        }
    }

    @Override
    public void configBuilder(SmallRyeConfigBuilder builder) {
        builder.withInterceptors(new DollarEscape());
        if (builder.isAddDefaultSources()) {
            Map<String, String> environment = new HashMap<>(System.getenv());
            environment.values().removeIf(String::isEmpty);
            builder.setAddDefaultSources(false)
                    .addPropertiesSources()
                    .withSources(new SysPropConfigSource(), new EnvConfigSource(environment, EnvConfigSource.ORDINAL))
                    .withSources(new DotEnvConfigSourceProvider());
        }
    }

    /** After Quarkus's own, which asks for the default sources. */
    @Override
    public int priority() {
        return Integer.MAX_VALUE;
    }
}
