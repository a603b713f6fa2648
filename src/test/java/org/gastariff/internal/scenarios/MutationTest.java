package org.gastariff.internal.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.cli.Cli;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MutationTest extends Scratch {
    private static final String SCENARIOS = "fixtures/toy-2030/toy.yaml";

    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
    }

    @Test
    void aGoodSuiteNoticesEachFigureBoundaryAndRule() {
        assertThat(Cli.run("test", "--rules", rules(), "--mutate").done())
                .contains("Changes noticed")
                .doesNotContain("change ", "drop the rule");
    }

    @Test
    void aWeakSuiteIsShownWhatItMisses() throws IOException {
        edit(SCENARIOS, "lines: [{amount: 90.00}]", "fires: [2]");
        edit(SCENARIOS, "end: 2030-01-09", "end: 2030-01-03");
        edit(SCENARIOS, "270.00", "90.00");
        edit(TOY_DRL, "point == \"B\")", "point == \"B\", direction in (\"entry\", \"exit\"))");
        assertThat(Cli.run("test", "--rules", rules(), "--min-killed", 95).exiting(1))
                .containsPattern("toy.drl:31 +change \"90%\" to \"91%\"")
                .containsPattern("toy.drl:45 +change <= to <")
                .containsPattern("toy.drl:37 +drop \"entry\" from the list")
                .containsPattern("toy.drl:37 +drop the condition direction in")
                .containsPattern("points.csv:2 +change 0.01 to 0.02")
                .doesNotContain("\"80%\"", "points.csv:3");
    }

    @Test
    void aChangeThatDoesNotCompileCountsNeitherWay() {
        var mutant = new Mutant.Retabled(Place.of("table"), "change", new ListFiles("toy", new TreeMap<>()));
        List<Mutation.Result> results = Stream.of(Mutation.Fate.values())
                .map(fate -> new Mutation.Result(mutant, fate))
                .toList();
        assertThat(Mutation.noticed(results)).isEqualTo(new Share(1, 2));
        // A Parameter pattern must name its parameter, so dropping or negating that condition does not compile.
        assertThat(Cli.run("test", "--rules", rules(), "--mutate").done()).contains("as they do not compile: 2.");
    }

    @Test
    void mutationNeedsScenariosThatPass() throws IOException {
        edit(SCENARIOS, "270.00", "271.00");
        assertThat(Cli.run("test", "--rules", rules(), "--mutate").exiting(1)).doesNotContain("Changes noticed");
    }
}
