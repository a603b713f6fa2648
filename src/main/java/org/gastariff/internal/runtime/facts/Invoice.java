package org.gastariff.internal.runtime.facts;

import java.math.BigDecimal;
import java.util.Map;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FactType;

/** A shipper's month with one operator, made from its finished lines. Rules about it can only add lines. */
public final class Invoice extends Fact {
    private final Map<String, BigDecimal> amounts;
    private final Fraction entryKwh;
    private final Fraction exitKwh;
    private final Fraction capacity;

    /** The amounts are by charge, and in the list's currency. */
    public Invoice(
            Situation situation,
            Map<String, BigDecimal> amounts,
            Fraction entryKwh,
            Fraction exitKwh,
            Fraction capacity) {
        super(FactType.INVOICE, situation);
        this.amounts = amounts;
        this.entryKwh = entryKwh;
        this.exitKwh = exitKwh;
        this.capacity = capacity;
    }

    public Fraction amount() {
        return Fraction.of(amounts.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    public Fraction amountOf(String charge) {
        return Fraction.of(amounts.getOrDefault(charge, BigDecimal.ZERO));
    }

    public Fraction entryKwh() {
        return entryKwh;
    }

    public Fraction exitKwh() {
        return exitKwh;
    }

    public Fraction kwh() {
        return entryKwh.plus(exitKwh);
    }

    /** All bookings, as a mean over the month's days, in the list's unit. */
    public Fraction meanCapacity() {
        return capacity;
    }

    @Override
    public String toString() {
        return "the invoice of " + amount() + " " + situation().list().currency() + whereAndWhen();
    }
}
