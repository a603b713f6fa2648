package org.gastariff.internal.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.facts.Capacity;
import org.gastariff.internal.facts.Event;
import org.gastariff.internal.facts.Excess;
import org.gastariff.internal.facts.Fact;
import org.gastariff.internal.facts.Flow;
import org.gastariff.internal.facts.Parameter;
import org.gastariff.internal.facts.Row;

/** What a rule can match. */
public enum FactType {
    CAPACITY(Capacity.class),
    FLOW(Flow.class),
    EXCESS(Excess.class),
    EVENT(Event.class),
    PARAMETER(Parameter.class),
    ROW(Row.class);

    /** Each rule matches exactly one fact of these. */
    public static final Set<FactType> PRICED = Collections.unmodifiableSet(EnumSet.range(CAPACITY, EVENT));

    private final Class<?> type;

    FactType(Class<?> type) {
        this.type = type;
    }

    public static FactType of(Fact fact) {
        return fact instanceof Capacity
                ? CAPACITY
                : fact instanceof Flow ? FLOW : fact instanceof Excess ? EXCESS : EVENT;
    }

    static FactType named(Excerpt word) {
        List<String> words = Stream.of(values()).map(FactType::toString).toList();
        int index = words.indexOf(word.text());
        if (index < 0) {
            throw new Misread(word, BadValue.unknown(word.text(), "something that a rule can match", words));
        }
        return values()[index];
    }

    /** As a rule writes it. */
    @Override
    public String toString() {
        return type.getSimpleName();
    }
}
