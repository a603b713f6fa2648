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
 * @param operatorName as a letter addresses it
 * @param products those on sale, longest first; empty where only a booking's length counts
 * @param unchecked whether its author has yet to hold it against the printed list
 * @param general the readings that show without a rule, by id
 */
public record PriceList(
        ListHead head,
        String title,
        String operatorName,
        String currency,
        CapacityUnit unit,
        ExcessMeasure excess,
        boolean unchecked,
        List<String> capacityTypes,
        List<Product> products,
        Map<String, String> options,
        Map<String, String> clauses,
        Map<String, CalculationSpec> calculations,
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

    public String operator() {
        return head.operator();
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
