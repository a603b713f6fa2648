package org.gastariff.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.pricing.Worksheet;

/** A list in memory, for tests that make up its rules. */
public final class MadeUpList {
    public static final String DESCRIPTOR = """
            format: 1
            title: Made up
            operator: made
            valid-from: 2030-02-01
            valid-to: 2030-04-30
            currency: EUR
            time-zone: Europe/Berlin
            gas-day-start: "06:00"
            capacity-unit: kWh/h
            capacity-types: [firm, interruptible]
            options: {green: Green., red: Red.}
            clauses: {"1": All}
            charges:
              capacity: {on-every-booking: true, terms: {a: ""}, optional-terms: {b: ""}}
            parameters:
              switch: {about: A switch., type: boolean, default: false}
              limit: {about: A limit., type: number}
            """;

    public static final String POINTS = "id,direction,type,size\nN,entry,border,5\nS,exit,storage,50\n";
    public static final String STEPS = "key,least\nN,3\nN,20\nS,7.5\n";

    private MadeUpList() {}

    public static ListFiles files(String descriptor, String rules) {
        return new ListFiles(
                "made-2030",
                new TreeMap<>(
                        Map.of("list.yaml", descriptor, "points.csv", POINTS, "steps.csv", STEPS, "rules.drl", rules)));
    }

    public static String rule(String name, String when, String then) {
        return "rule \"" + name + "\" @clause(\"1\") when " + when + " then " + then + " end\n";
    }

    /** Each fact's sheet, whatever became of the run. */
    public static List<Worksheet> sheetsOf(Engine engine, List<Source> sources, RunOptions options) {
        List<Worksheet> sheets = new ArrayList<>();
        try {
            engine.start(sources, options)
                    .showing(sheets::add)
                    .ignoringRefusals()
                    .summary();
        } catch (RuleException gapOrClash) {
            assertThat(sheets).as(gapOrClash.getMessage()).isNotEmpty();
        }
        return sheets;
    }
}
