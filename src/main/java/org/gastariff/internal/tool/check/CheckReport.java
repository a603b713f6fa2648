package org.gastariff.internal.tool.check;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Wording;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.proof.analysis.Proof;
import org.gastariff.internal.report.Grid;

/** The result of {@code check} for a terminal. */
public final class CheckReport {
    private static final int MOST_DOUBTS_SHOWN = 20;

    private CheckReport() {}

    public static String text(Check.All all) {
        List<Fault> doubts =
                all.lists().stream().flatMap(check -> check.doubts().stream()).toList();
        Stream<Fault> advice = all.lists().stream().flatMap(check -> check.advice().stream());
        String findings = Stream.of(all.faults().stream(), doubts.stream().limit(MOST_DOUBTS_SHOWN), advice)
                .flatMap(some -> some)
                .map(fault -> Text.printable(fault.describe(Wording.NEUTRAL)) + "\n\n")
                .collect(joining());
        int witnesses = all.lists().stream()
                .flatMap(check -> Stream.ofNullable(check.proof()))
                .mapToInt(Proof::witnesses)
                .sum();
        return findings + (all.lists().isEmpty() ? "" : tableOf(all.lists()).toText() + "\n")
                + Text.count(all.faults().size(), "fault") + " in "
                + Text.count(all.lists().size(), "list") + ". "
                + Text.count(all.lists().stream().mapToInt(Check::rules).sum(), "rule") + " compiled, and "
                + Text.count(witnesses, "input") + " run through Drools."
                + (doubts.isEmpty() ? "" : " Not proved: " + Text.count(doubts.size(), "question") + ".") + "\n";
    }

    private static Grid tableOf(List<Check> checks) {
        List<String> columns = Stream.concat(Stream.of("list"), checks.get(0).answers().keySet().stream())
                .toList();
        return new Grid(
                "",
                columns,
                checks.stream()
                        .map(check -> Stream.<Object>concat(Stream.of(check.list()), check.answers().values().stream())
                                .toList())
                        .toList());
    }
}
