package org.gastariff.internal.lists;

import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;

/** The keys inside the entries of list.yaml. As with {@link ListKey}, the tool diff says what a change to each means. */
public final class EntryKeys {
    /** Of a charge or working value. */
    public enum OfCalculation {
        TERMS,
        OPTIONAL_TERMS,
        RANGES,
        LABELS,
        ON_EVERY_BOOKING,
        PAID_IN
    }

    /** Of a parameter. */
    public enum OfParameter {
        ABOUT,
        TYPE,
        UNIT,
        CHOICES,
        MIN,
        MAX,
        DEFAULT,
        WHEN_BOOKED
    }

    /** Of a kind of event. */
    public enum OfEvent {
        ABOUT,
        UNIT,
        PERIOD,
        QUANTITY,
        COST,
        POINT,
        DIRECTION,
        CAPACITY
    }

    /** Of one of several operators. */
    public enum OfOperator {
        NAME,
        ALIASES
    }

    /** Of a reading that is more than its text. */
    public enum OfReading {
        TEXT,
        SHOWN_ON,
        UNCHECKED
    }

    private EntryKeys() {}

    /** Refuses an entry with any other key. */
    static Yaml only(Yaml entry, Enum<?>... keys) {
        return entry.allowing(Stream.of(keys).map(Text::wordOf).toList());
    }
}
