package org.gastariff.internal.runtime.facts;

import java.time.LocalDate;
import java.util.List;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;

/** What a fact's shipper moves and holds at any point of the list. */
public interface Holdings {
    /** For made-up facts. */
    Holdings NONE = new Holdings() {
        @Override
        public Fraction kwhOn(Point point, LocalDate day) {
            return Fraction.ZERO;
        }

        @Override
        public List<Fraction> hoursOn(Point point, LocalDate day, int hours) {
            return List.of();
        }

        @Override
        public Fraction bookedOn(PriceList list, Point point, LocalDate day) {
            return Fraction.ZERO;
        }
    };

    Fraction kwhOn(Point point, LocalDate day);

    /** The kWh of each of the day's hours; empty without a flow. */
    List<Fraction> hoursOn(Point point, LocalDate day, int hours);

    /** For the whole day, in the list's unit. */
    Fraction bookedOn(PriceList list, Point point, LocalDate day);
}
