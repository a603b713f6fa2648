package org.gastariff.internal.lists;

import java.util.Optional;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.io.notation.Unit;

/**
 * A kind of event, and which of an event's cells it takes.
 *
 * @param unit that of its quantity, such as kWh or meters; empty if it has none
 * @param unitStated false in a list from before that key, whose unit is the first of energy in its description
 */
public record EventSpec(
        String kind,
        String about,
        String unit,
        boolean unitStated,
        Period period,
        Quantity quantity,
        Need cost,
        Need point,
        Need direction,
        Cover cover) {
    /** What its quantity does to the capacity that covers the shipper's flow. */
    public enum Cover {
        NONE,
        ADDS,
        TAKES
    }

    /** How an event's days become facts. */
    public enum Period {
        /** One gas day. */
        DAY,
        /** Days of one gas month, which share the quantity and cost. */
        WITHIN_MONTH,
        /** Any days; the quantity holds on each, as a capacity does. */
        DAYS,
        /** One fact for each gas month touched, each with the whole quantity. */
        MONTHS
    }

    /** What the quantity may be. */
    public enum Quantity {
        NOT_NEGATIVE,
        WHOLE,
        SIGNED,
        OPTIONAL
    }

    /** Whether a cell must, may or must not be filled. */
    public enum Need {
        REQUIRED,
        OPTIONAL,
        NONE
    }

    static EventSpec read(String kind, Yaml entry, CapacityUnit ofCapacity) {
        EntryKeys.only(entry, EntryKeys.OfEvent.values());
        String about = entry.get("about").text();
        entry.get("about").as(unused -> Descriptor.word(kind));
        Cover cover = choice(entry, "capacity", Cover.values(), Cover.NONE);
        Period period = entry.get("period").oneOf(Period.values());
        Need usual = cover == Cover.NONE ? Need.OPTIONAL : Need.REQUIRED;
        Optional<String> unit = entry.find("unit").map(Yaml::text);
        var spec = new EventSpec(
                kind,
                about,
                unit.orElseGet(() -> Optional.ofNullable(Unit.energyIn(about))
                        .map(Unit::written)
                        .orElse("")),
                unit.isPresent(),
                period,
                choice(entry, "quantity", Quantity.values(), Quantity.NOT_NEGATIVE),
                choice(entry, "cost", Need.values(), Need.NONE),
                choice(entry, "point", Need.values(), usual),
                choice(entry, "direction", Need.values(), usual),
                cover);
        if (cover != Cover.NONE) {
            require(period == Period.DAY || period == Period.DAYS, entry, "period", "has the period day or days");
            require(spec.point == usual, entry, "point", "needs a point");
            require(spec.direction == usual, entry, "direction", "needs a direction");
            require(
                    unit.isEmpty() || Unit.named(spec.unit).isLike(Unit.named(ofCapacity.word())),
                    entry,
                    "unit",
                    "is in the list's unit, " + ofCapacity.word());
        }
        return spec;
    }

    /** The value for a missing key {@code unit}: the guess, unless the quantity is a capacity. */
    public String unitToState(CapacityUnit ofCapacity) {
        return cover == Cover.NONE ? unit : ofCapacity.word();
    }

    private static void require(boolean holds, Yaml entry, String key, String demand) {
        if (!holds) {
            throw entry.get(key).refusal("an event that adds or takes capacity " + demand, "");
        }
    }

    private static <E extends Enum<E>> E choice(Yaml entry, String key, E[] choices, E otherwise) {
        return entry.find(key).map(value -> value.oneOf(choices)).orElse(otherwise);
    }
}
