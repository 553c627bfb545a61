package org.plusminus.platform.ui;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Finds a template's variable in the loops and tags around it. Qute alone asks each of its many hundred resolvers at every level
 * that lacks the variable, which took nine tenths of the time of a large table. What this does not find, Qute looks for as usual.
 */
@EngineConfiguration
public class ScopeResolver implements ValueResolver {
    @Override
    public int getPriority() {
        return 100;
    }

    @Override
    public boolean appliesTo(EvalContext context) {
        return context.getBase() instanceof Mapper scope
                && scope.equals(context.resolutionContext().getData())
                && context.getParams().isEmpty();
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext context) {
        return find(context.getName(), context.resolutionContext());
    }

    private static CompletionStage<Object> find(String name, @Nullable ResolutionContext context) {
        if (context == null) {
            return Results.notFound(name);
        }
        if (!(context.getData() instanceof Mapper scope)) {
            // What a page puts into its layout has a level of its own, without variables.
            return context.getData() == null ? find(name, context.getParent()) : Results.notFound(name);
        }
        return scope.appliesTo(name)
                ? scope.getAsync(name)
                        .thenCompose(value ->
                                Results.isNotFound(value) ? find(name, context.getParent()) : CompletedStage.of(value))
                : find(name, context.getParent());
    }
}
