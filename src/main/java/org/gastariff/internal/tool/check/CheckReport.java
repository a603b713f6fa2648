package org.gastariff.internal.tool.check;

import java.util.List;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Wording;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.proof.analysis.Defect;
import org.gastariff.internal.proof.analysis.Proof;
import org.gastariff.internal.report.Grid;

/** The result of {@code check} for a terminal. */
public final class CheckReport {
    private static final int MOST_DOUBTS_SHOWN = 20;

    private CheckReport() {}

    public static String text(Check.All all) {
        var text = new StringBuilder();
        all.faults()
                .forEach(fault -> text.append(Text.printable(fault.describe(Wording.NEUTRAL)))
                        .append("\n\n"));
        List<Fault> doubts =
                all.lists().stream().flatMap(check -> check.doubts().stream()).toList();
        doubts.stream()
                .limit(MOST_DOUBTS_SHOWN)
                .forEach(doubt -> text.append(Text.printable(doubt.describe(Wording.NEUTRAL)))
                        .append("\n\n"));
        var grid = new Grid(
                "",
                Stream.concat(Stream.of("list"), Stream.of(Defect.values()).map(Defect::heading))
                        .toList(),
                all.lists().stream()
                        .map(check -> Stream.<Object>concat(
                                        Stream.of(check.list()),
                                        Stream.of(Defect.values()).map(check::answerTo))
                                .toList())
                        .toList());
        int witnesses = all.lists().stream()
                .flatMap(check -> Stream.ofNullable(check.proof()))
                .mapToInt(Proof::witnesses)
                .sum();
        return text + (all.lists().isEmpty() ? "" : grid.toText() + "\n")
                + Text.count(all.faults().size(), "fault") + " in "
                + Text.count(all.lists().size(), "list") + ". "
                + Text.count(all.lists().stream().mapToInt(Check::rules).sum(), "rule")
                + " compiled, and " + Text.count(witnesses, "input") + " run through Drools."
                + (doubts.isEmpty() ? "" : " Not proved: " + Text.count(doubts.size(), "question") + ".") + "\n";
    }
}
