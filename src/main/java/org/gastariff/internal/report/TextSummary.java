package org.gastariff.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;

/** A settlement for a terminal: a small one line by line, a larger one by shipper, month and charge. */
public final class TextSummary implements LineWriter {
    private static final int MOST_LINES = 40;
    private static final int MOST_ROWS = 40;
    private static final int FINGERPRINT_SHOWN = 12;

    private final OutputStream out;
    private final Digest digest = new Digest(MOST_LINES);

    public TextSummary(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(ChargeLine line) {
        digest.add(line);
    }

    @Override
    public void finish(Summary summary) throws IOException {
        List<Grid> grids = new ArrayList<>();
        if (summary.lineCount() <= MOST_LINES) {
            grids.addAll(byParty(digest.firstLines()));
            grids.addAll(legend(digest.firstLines()));
        } else {
            Stream.of(digest.byCharge(), digest.byMonth()).forEach(grid -> grids.add(grid.limited(MOST_ROWS)));
        }
        if (digest.byShipper().rows().size() > 1) {
            grids.add(digest.byShipper().limited(MOST_ROWS));
        }
        if (summary.lineCount() > 0) {
            grids.add(Digest.totals(summary));
        }
        String text = opening(summary)
                + grids.stream().map(grid -> grid.toText() + "\n").collect(joining()) + closing(summary) + "\n";
        out.write(text.getBytes(UTF_8));
    }

    public static String overview(Summary summary) {
        return opening(summary) + Digest.totals(summary).toText() + "\n" + closing(summary) + "\n";
    }

    private static String opening(Summary summary) {
        return (DraftStamp.isOn(summary) ? DraftStamp.TEXT + "\n\n" : "")
                + Digest.warnings(summary).stream().map(text -> text + "\n\n").collect(joining());
    }

    private static String closing(Summary summary) {
        return Text.count(summary.lineCount(), "charge line") + ", by rules "
                + summary.rulesFingerprint().substring(0, FINGERPRINT_SHOWN) + ".";
    }

    private static Collection<Grid> byParty(List<ChargeLine> lines) {
        Map<String, Grid> grids = new LinkedHashMap<>();
        for (ChargeLine line : lines) {
            String formula = line.explain().parts().stream()
                    .map(part -> part.calculation().formula())
                    .collect(joining(" + "));
            grids.computeIfAbsent(
                            line.shipper()
                                    + (line.priceList().startsWith(line.operator() + "-")
                                            ? ""
                                            : " at " + line.operator())
                                    + ", " + line.priceList() + ", " + line.currency(),
                            title -> Grid.of(title, "when", "for", "charge", "amount", "clauses", "calculation"))
                    .add(
                            line.start().equals(line.end()) ? line.start() : line.month(),
                            line.reference().isEmpty() ? line.point() + " " + line.direction() : line.reference(),
                            LineWriter.chargeOf(line),
                            line.amount(),
                            String.join(" ", line.clauses()),
                            formula);
        }
        return grids.values();
    }

    private static List<Grid> legend(List<ChargeLine> lines) {
        Grid grid = Grid.of("Clauses", "list", "clause", "title");
        List<Line.Part> parts = lines.stream()
                .flatMap(line -> line instanceof Line own ? own.parts().stream() : Stream.empty())
                .toList();
        parts.stream()
                .map(part -> part.situation().list())
                .distinct()
                .forEach(list -> list.clauses().forEach((clause, title) -> {
                    if (parts.stream()
                            .anyMatch(part -> part.situation().list().equals(list)
                                    && part.citations().clauses().contains(clause))) {
                        grid.add(list.id(), clause, title);
                    }
                }));
        return grid.rows().isEmpty() ? List.of() : List.of(grid);
    }
}
