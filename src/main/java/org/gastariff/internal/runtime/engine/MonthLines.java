package org.gastariff.internal.runtime.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.pricing.Charged;
import org.gastariff.internal.runtime.pricing.Worksheet;

/** Gathers the charges of one item's facts, which come month by month, into a line for each month and charge. */
final class MonthLines {
    private static final int MONTHS = 12;

    private final List<List<Line.Part>> open = new ArrayList<>(4);
    private int month;
    private boolean cutInSeveralWays;

    void add(
            Rulebook rules,
            Worksheet sheet,
            List<Charged> charges,
            List<Line> lines,
            BiConsumer<NoticeKind, String> notices) {
        LocalDate day = sheet.fact().situation().days().first();
        if (month != day.getYear() * MONTHS + day.getMonthValue()) {
            finish(lines);
            month = day.getYear() * MONTHS + day.getMonthValue();
        }
        cutInSeveralWays |= !sheet.skipped().isEmpty();
        for (int i = 0; i < charges.size(); i++) {
            Charged charge = charges.get(i);
            var part = new Line.Part(sheet, charge.charge(), charge.value(), charge.citations());
            List<Line.Part> parts = partsLike(part);
            if (!parts.isEmpty()) {
                CutMonths.check(rules, part.worked(), notices);
            }
            parts.add(part);
        }
    }

    private List<Line.Part> partsLike(Line.Part part) {
        for (int i = 0; i < open.size(); i++) {
            List<Line.Part> parts = open.get(i);
            Line.Part first = parts.get(0);
            if (first.charge().name().equals(part.charge().name())
                    && first.currency().equals(part.currency())) {
                return parts;
            }
        }
        List<Line.Part> parts = new ArrayList<>(1);
        open.add(parts);
        return parts;
    }

    void finish(List<Line> lines) {
        if (cutInSeveralWays) {
            open.sort(Comparator.comparing((List<Line.Part> parts) ->
                            parts.get(0).situation().days().first())
                    .thenComparing(parts -> parts.get(0).charge().index()));
        }
        for (int i = 0; i < open.size(); i++) {
            lines.add(new Line(open.get(i)));
        }
        forget();
    }

    void forget() {
        open.clear();
        cutInSeveralWays = false;
    }
}
