package org.gastariff.internal.engine;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gastariff.internal.drl.Rulebook;
import org.gastariff.internal.pricing.Worked;
import org.gastariff.internal.time.Days;
import org.jspecify.annotations.Nullable;

/** Gathers the charges of one item's facts, which come in order of time, into a line for each month and charge. */
final class MonthLines {
    private final List<List<Line.Part>> open = new ArrayList<>(4);
    private @Nullable LocalDate endOfMonth;

    void add(Rulebook rules, List<Worked> charges, List<Line> lines, Consumer<String> notices) {
        for (Worked charge : charges) {
            LocalDate day = charge.sheet().fact().situation().days().first();
            if (endOfMonth == null || day.isAfter(endOfMonth)) {
                finish(lines);
                endOfMonth = Days.endOfMonth(day);
            }

            var part = new Line.Part(charge.sheet(), charge.calculation(), charge.value(), rules.groundsOf(charge));
            List<Line.Part> parts = partsLike(part);
            if (!parts.isEmpty()) {
                CutMonths.check(rules, charge, notices);
            }
            parts.add(part);
        }
    }

    private List<Line.Part> partsLike(Line.Part part) {
        for (List<Line.Part> parts : open) {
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
        for (List<Line.Part> parts : open) {
            lines.add(new Line(parts));
        }
        open.clear();
    }
}
