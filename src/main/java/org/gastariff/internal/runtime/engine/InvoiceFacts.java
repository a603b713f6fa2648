package org.gastariff.internal.runtime.engine;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Invoice;
import org.gastariff.internal.runtime.facts.Situation;

/** Gathers a party's finished lines and facts into an Invoice for each month, for the second round. */
final class InvoiceFacts {
    private final Account account;
    private final SortedMap<YearMonth, Month> months = new TreeMap<>();

    private static final class Month {
        private final Map<List<String>, BigDecimal> byCurrencyAndCharge = new HashMap<>();
        private Fraction entryKwh = Fraction.ZERO;
        private Fraction exitKwh = Fraction.ZERO;
        private Fraction kwhPerHourDays = Fraction.ZERO;
        private final Origin origin;

        Month(Origin origin) {
            this.origin = origin;
        }
    }

    InvoiceFacts(Account account) {
        this.account = account;
    }

    /** Where a list ends inside a month, the other list of that month may have such rules. */
    void add(Batch batch) {
        if (batch.isInvoiced()
                || account.operator().lists().stream()
                        .anyMatch(list -> list.validity().first().getDayOfMonth() > 1)) {
            batch.showBilled(this::add);
            batch.lines.forEach(line -> requireNonNull(months.get(line.month()))
                    .byCurrencyAndCharge
                    .merge(List.of(line.currency(), line.charge()), line.amount(), BigDecimal::add));
        }
    }

    private void add(Fact fact) {
        Situation at = fact.situation();
        Month month = months.computeIfAbsent(YearMonth.from(at.asOf()), unused -> new Month(at.origin()));
        if (fact instanceof Flow flow && flow.getDirection().equals(Point.ENTRY)) {
            month.entryKwh = month.entryKwh.plus(flow.kwh());
        } else if (fact instanceof Flow flow) {
            month.exitKwh = month.exitKwh.plus(flow.kwh());
        } else if (fact instanceof Capacity booking) {
            Fraction days = booking.booking().span().isWithinDay()
                    ? Fraction.of(booking.getHours(), at.list().calendar().hoursIn(at.days()))
                    : Fraction.of(at.days().count());
            month.kwhPerHourDays = month.kwhPerHourDays.plus(at.list()
                    .unit()
                    .convert(booking.amount(), CapacityUnit.KWH_PER_HOUR)
                    .times(days));
        }
    }

    /** A month of two lists takes the later one, whichever of them the shipper's facts fall under. */
    Batch price() {
        var batch = new Batch();
        months.forEach((when, month) -> batch.item(() -> {
            PriceList list = account.operator().lastListIn(when);
            Rulebook rules = account.engine().rulebook(list);
            if (rules.needsOf(FactType.INVOICE).hasRules()) {
                batch.add(rules, invoiceOf(list, when, month));
            }
        }));
        return batch.price();
    }

    private Invoice invoiceOf(PriceList list, YearMonth when, Month month) {
        Map<String, BigDecimal> amounts = new HashMap<>();
        month.byCurrencyAndCharge.forEach((key, amount) -> {
            if (key.get(0).equals(list.currency())) {
                amounts.put(key.get(1), amount);
            }
        });
        Days days = Days.of(when).within(account.operator().daysOf(list));
        return new Invoice(
                account.situationOf(account.scopeIn(list), List.of(), days, days.first(), month.origin),
                amounts,
                month.entryKwh,
                month.exitKwh,
                CapacityUnit.KWH_PER_HOUR
                        .convert(month.kwhPerHourDays, list.unit())
                        .dividedBy(Fraction.of(when.lengthOfMonth())));
    }
}
