package org.gastariff.internal.tool.verify;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.runtime.engine.Line;

/** Which of our lines the invoices as a whole should have: those of their operators' months, in money or in a unit that they use. */
final class Coverage {
    private final Map<String, Set<YearMonth>> months = new HashMap<>();
    private final Set<String> currencies = new HashSet<>();
    private final Map<String, YearMonth> latestByFile = new HashMap<>();

    Coverage(Billed billed, List<Parties.Entry> entries) {
        for (Parties.Entry entry : entries) {
            Set<YearMonth> own = months.computeIfAbsent(entry.operator().id(), unused -> new HashSet<>());
            for (Parties.Share share : entry.shares()) {
                Set<Days> spans = new HashSet<>();
                for (BillLine line : share.lines()) {
                    spans.add(billed.monthsOf(line));
                    currencies.add(line.currency());
                }
                for (Days span : spans) {
                    own.addAll(span.months());
                    latestByFile.merge(
                            share.lines().get(0).subject().file(),
                            YearMonth.from(span.first()),
                            BinaryOperator.maxBy(Comparator.naturalOrder()));
                }
            }
        }
    }

    boolean has(Line line) {
        return months.getOrDefault(line.operator(), Set.of()).contains(line.month())
                && (line.isMoney() || currencies.contains(line.currency()));
    }

    /** At any operator. */
    Set<YearMonth> months() {
        Set<YearMonth> all = new HashSet<>();
        months.values().forEach(all::addAll);
        return all;
    }

    /** Whether its file goes on to a later month. */
    boolean isLate(BillLine line, YearMonth month) {
        return month.isBefore(latestByFile.getOrDefault(line.subject().file(), month));
    }
}
