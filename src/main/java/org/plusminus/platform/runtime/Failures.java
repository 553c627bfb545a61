package org.plusminus.platform.runtime;

import jakarta.transaction.RollbackException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words a failure without secrets, and without the rows that a database quotes. */
public final class Failures {
    private static final Pattern SECRET = Pattern.compile("(?i)\\b(token|code|state|password|secret)=[^\\s&\"']+");

    private Failures() {}

    /** The first line of the innermost cause. */
    public static String reason(Throwable failure) {
        List<Throwable> causes = causes(failure);
        Throwable root = causes.get(causes.size() - 1);
        if (root instanceof AccessDeniedException denied) {
            return "no permission for " + denied.getFile();
        }
        if (root instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason() + " at " + system.getFile();
        }
        // Such an exception's message may be no more than the file's name.
        boolean bare = root.getMessage() == null || root instanceof FileSystemException;
        String text = bare ? root.toString().replaceFirst("^[a-z.]+", "") : String.valueOf(root.getMessage());
        return withoutSecrets(text.lines().findFirst().orElse("").replaceAll("\\.$", ""));
    }

    /** With its kind. */
    public static String forLog(Throwable failure) {
        List<Throwable> causes = causes(failure);
        return reason(failure) + " [" + causes.get(causes.size() - 1).getClass().getSimpleName() + "]";
    }

    /** Every cause's class and frames, each on a line. Their messages are left out, since one may quote a statement's values. */
    static String stackTrace(Throwable failure) {
        StringBuilder trace = new StringBuilder();
        List<StackTraceElement> enclosing = List.of();
        for (Throwable cause : causes(failure)) {
            List<StackTraceElement> frames = List.of(cause.getStackTrace());
            trace.append(trace.isEmpty() ? "\n" : "\nCaused by: ")
                    .append(cause.getClass().getName());
            frames.subList(0, frames.size() - sharedEnd(frames, enclosing))
                    .forEach(frame -> trace.append("\n\tat ").append(frame));
            enclosing = frames;
        }
        return trace.toString();
    }

    private static int sharedEnd(List<StackTraceElement> one, List<StackTraceElement> other) {
        return (int) IntStream.rangeClosed(1, Math.min(one.size(), other.size()))
                .takeWhile(back -> one.get(one.size() - back).equals(other.get(other.size() - back)))
                .count();
    }

    /** Addresses carry one-time tokens, and a JDBC URL may have a password. */
    public static String withoutSecrets(String text) {
        return SECRET.matcher(text).replaceAll("$1=(hidden)");
    }

    /** Whether the database is away, or is starting or stopping. */
    public static boolean databaseAway(Throwable failure) {
        return causes(failure).stream()
                .anyMatch(cause -> cause instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).matches("08.*|57P0[123]"));
    }

    /** Whether it, or any of its causes, is of this kind. */
    public static boolean isFrom(Throwable failure, Class<? extends Throwable> kind) {
        return causes(failure).stream().anyMatch(kind::isInstance);
    }

    static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Failures::cause)
                .limit(50)
                .toList();
    }

    /** A failed commit has no cause. The transaction manager adds the database's error to it as a suppressed one. */
    private static @Nullable Throwable cause(Throwable failure) {
        if (failure instanceof RollbackException && failure.getCause() == null && failure.getSuppressed().length > 0) {
            return failure.getSuppressed()[0];
        }
        return failure.getCause();
    }
}
