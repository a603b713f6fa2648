package org.gastariff.internal.language;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Event;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Invoice;
import org.gastariff.internal.runtime.facts.Parameter;
import org.gastariff.internal.runtime.facts.Row;

/** What a rule can match. */
public enum FactType {
    CAPACITY(Capacity.class),
    FLOW(Flow.class),
    EXCESS(Excess.class),
    EVENT(Event.class),
    INVOICE(Invoice.class),
    PARAMETER(Parameter.class),
    ROW(Row.class);

    /** Each rule matches exactly one fact of these. */
    public static final Set<FactType> PRICED = Collections.unmodifiableSet(EnumSet.range(CAPACITY, INVOICE));

    /** Those that can have a point. */
    public static final Set<FactType> LOCATED = Collections.unmodifiableSet(EnumSet.range(CAPACITY, EVENT));

    /** Patterns that stand for a Capacity of which a field is true. */
    static Map<String, Field> narrowed() {
        return Map.of("Booking", Field.BOOKED, "DailyContract", Field.CONTRACT);
    }

    private final Class<?> type;

    FactType(Class<?> type) {
        this.type = type;
    }

    public static FactType of(Fact fact) {
        return fact instanceof Capacity
                ? CAPACITY
                : fact instanceof Flow
                        ? FLOW
                        : fact instanceof Excess ? EXCESS : fact instanceof Event ? EVENT : INVOICE;
    }

    static FactType named(Excerpt word) {
        if (narrowed().containsKey(word.text())) {
            return CAPACITY;
        }
        List<String> words = Stream.of(values()).map(FactType::toString).toList();
        int index = words.indexOf(word.text());
        if (index < 0) {
            throw new CompileError(
                    word,
                    BadValue.unknown(
                            word.text(),
                            "something that a rule can match",
                            Stream.concat(
                                            words.stream(),
                                            narrowed().keySet().stream().sorted())
                                    .toList()));
        }
        return values()[index];
    }

    /** As a rule writes it. */
    @Override
    public String toString() {
        return type.getSimpleName();
    }
}
