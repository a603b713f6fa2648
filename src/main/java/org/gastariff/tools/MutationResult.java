package org.gastariff.tools;

import java.util.List;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.scenarios.Mutation;
import org.gastariff.internal.tool.scenarios.Suite;
import org.gastariff.result.Share;

/**
 * How well some scenarios notice small changes of the rules. A change that is proved to alter nothing, or that would not
 * load, is not counted.
 */
public record MutationResult(Share noticed, List<UnnoticedChange> unnoticed) {

    /**
     * A change with which every scenario still passes.
     *
     * @param scenario lines of one that would notice it, or a comment that says why none was found
     */
    public record UnnoticedChange(Place place, String change, String scenario) {}

    static Report<MutationResult> report(Engine engine, Suite suite, RunOptions options) {
        if (!suite.passed()) {
            throw new BadValue("mutation needs scenarios that pass");
        }
        List<Mutation.Result> results = Mutation.of(engine, suite, options);
        var content = new MutationResult(
                Mutation.noticed(results),
                results.stream()
                        .filter(result -> result.fate() == Mutation.Fate.SURVIVED)
                        .map(result -> new UnnoticedChange(
                                result.mutant().place(), result.mutant().change(), result.catcher()))
                        .toList());
        return new Report<>(() -> content, List.of()).asText(() -> Mutation.text(results));
    }
}
