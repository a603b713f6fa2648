package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.runtime.engine.Line;

/**
 * An invoice line, and what it is for.
 * @param claim what it is compared under
 * @param stated the same with all that the line says, such as a booking on a charge for flows
 * @param references those that its text names, where the claim cannot hold them; likewise the points
 * @param wrongReference whether the claim's reference is no booking or event of the input
 */
record Item(
        BillLine line,
        Claim claim,
        Claim stated,
        Set<String> references,
        Set<String> points,
        boolean wrongReference,
        Mentions mentions) {

    Item under(Claim other) {
        return new Item(line, other, stated, references, points, wrongReference, mentions);
    }

    /** The gas day that it states, or empty. */
    String day() {
        return stated.start();
    }

    BigDecimal amount() {
        return line.amount();
    }

    static Map<Claim, List<BillLine>> linesOf(Map<Claim, List<Item>> claims) {
        Map<Claim, List<BillLine>> lines = new LinkedHashMap<>();
        claims.forEach((claim, items) -> lines.put(claim, linesOf(items)));
        return lines;
    }

    static List<BillLine> linesOf(List<Item> items) {
        return items.size() == 1
                ? List.of(items.get(0).line)
                : items.stream().map(Item::line).toList();
    }

    static BigDecimal sumOf(List<Item> items) {
        BigDecimal sum = BigDecimal.valueOf(0, Line.DECIMALS);
        for (Item item : items) {
            sum = sum.add(item.amount());
        }
        return sum;
    }

    /** The days that it names, unless they are all the days of its months. */
    Optional<Days> days() {
        return Stream.of(day().isEmpty() ? null : Days.of(LocalDate.parse(day())), line.period(), mentions.days())
                .filter(days -> days != null && !days.equals(claim.months()))
                .findFirst();
    }
}
