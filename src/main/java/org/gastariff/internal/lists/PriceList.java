package org.gastariff.internal.lists;

import java.util.List;
import java.util.Map;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Product;
import org.gastariff.result.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Everything about a list but its DRL. Maps keep the descriptor's order.
 *
 * @param products those on sale, longest first; empty where only a booking's length counts
 * @param wholeDayWithinDay without products, whether a whole gas day is within-day where the booking says so
 * @param notPriced the operator's charges that the rules are known to lack, each with the reason
 * @param unchecked whether its author has yet to hold it against the printed list
 * @param general the readings that show without a rule, by id
 */
public record PriceList(
        ListHead head,
        String title,
        String currency,
        CapacityUnit unit,
        ExcessMeasure excess,
        boolean unchecked,
        List<String> capacityTypes,
        List<Product> products,
        boolean wholeDayWithinDay,
        Map<String, String> options,
        Map<String, String> clauses,
        Map<String, CalculationSpec> calculations,
        Map<String, String> notPriced,
        Map<String, ParameterSpec> parameters,
        Map<String, EventSpec> events,
        Map<String, Reading> readings,
        Map<String, GeneralReading> general,
        Points points,
        Map<String, RuleTable> tables) {

    public String id() {
        return files().id();
    }

    public ListFiles files() {
        return head.files();
    }

    /** The ids of those that it binds. */
    public List<String> operators() {
        return head.operators();
    }

    /** Whether it binds several operators, each of which sells its own points. */
    public boolean isShared() {
        return head.sellers().size() > 1;
    }

    public boolean sharesAnOperatorWith(PriceList other) {
        return head.sharesAnOperatorWith(other.head);
    }

    /** This operator, or its first if it does not bind that one. */
    public Seller seller(String operator) {
        return head.sellers().stream()
                .filter(seller -> seller.id().equals(operator))
                .findFirst()
                .orElse(head.sellers().get(0));
    }

    public PointNames pointsOf(String operator) {
        return points.of(operator);
    }

    /** What follows a point's name where that alone may not tell whose it is. */
    public String sellerAfter(Point point) {
        return isShared() ? " of " + point.operator() : "";
    }

    public boolean hasUncheckedFigures() {
        return unchecked || readings.values().stream().anyMatch(Reading::unchecked);
    }

    public Days validity() {
        return head.validity();
    }

    public GasCalendar calendar() {
        return head.calendar();
    }

    public boolean excessPerDay() {
        return excess.perDay();
    }

    public Place descriptor() {
        return Place.of(files().pathOf(ListFiles.DESCRIPTOR));
    }

    public CalculationSpec calculation(String name, boolean isCharge) {
        CalculationSpec spec = calculations.get(name);
        if (spec == null || spec.isCharge() != isCharge) {
            throw BadValue.unknown(
                    name, "declared under '" + (isCharge ? "charges" : "values") + "' in list.yaml", namesOf(isCharge));
        }
        return spec;
    }

    public List<String> namesOf(boolean charges) {
        return calculations.values().stream()
                .filter(spec -> spec.isCharge() == charges)
                .map(CalculationSpec::name)
                .toList();
    }

    public ParameterSpec parameter(String name) {
        ParameterSpec spec = parameters.get(name);
        if (spec == null) {
            throw BadValue.unknown(name, "a parameter of " + id(), parameters.keySet());
        }
        return spec;
    }

    /** A list is one loaded object; comparing all its content would be slow and pointless. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }

    @Override
    public String toString() {
        return id();
    }
}
