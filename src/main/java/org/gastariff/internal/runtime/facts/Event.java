package org.gastariff.internal.runtime.facts;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.EventRow;
import org.gastariff.internal.language.FactType;

/** An event, or the part of it that lies in one month. */
public final class Event extends Fact {
    private final EventRow row;
    private final BigDecimal monthTotal;

    public Event(Situation situation, EventRow row, BigDecimal monthTotal) {
        super(FactType.EVENT, situation);
        this.row = row;
        this.monthTotal = monthTotal;
    }

    public EventRow row() {
        return row;
    }

    @Override
    public String reference() {
        return row.id();
    }

    public String getKind() {
        return row.kind();
    }

    public BigDecimal quantity() {
        return requireNonNullElse(row.quantity(), BigDecimal.ZERO);
    }

    public boolean isCostGiven() {
        return row.cost() != null;
    }

    public boolean isFirst() {
        return startsItsRow() && !row.continues();
    }

    private boolean startsItsRow() {
        return situation().days().first().equals(row.days().first());
    }

    @Override
    public boolean isFirstInMonth() {
        return startsItsRow() || situation().days().first().getDayOfMonth() == 1;
    }

    public boolean isFromShipper() {
        return quantity().signum() >= 0;
    }

    public boolean isPartMonth() {
        Days month = Days.of(YearMonth.from(situation().days().first()));
        return !row.days().within(month).equals(month);
    }

    /** Unsigned: the shipper's events of this kind and sign that have a day in this month. */
    public BigDecimal monthTotal() {
        return monthTotal;
    }

    @Override
    public String toString() {
        return "event " + Text.quoted(row.id()) + " (" + row.kind()
                + (row.quantity() == null ? "" : ", quantity " + quantity().toPlainString()) + ")" + whereAndWhen();
    }
}
