package org.gastariff.internal.language;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;

/** What a rule can match. Each is a class of its name among the facts. */
public enum FactType {
    CAPACITY(Role.AT_A_POINT),
    FLOW(Role.AT_A_POINT),
    EXCESS(Role.AT_A_POINT),
    EVENT(Role.AT_A_POINT),
    INVOICE(Role.SUMMARY),
    PARAMETER(Role.CONTEXT),
    ROW(Role.CONTEXT);

    /** Each rule matches exactly one fact of these. */
    public static final Set<FactType> PRICED = allThat(FactType::isPriced);

    /** Those that can have a point. */
    public static final Set<FactType> LOCATED = allThat(type -> type.role == Role.AT_A_POINT);

    private enum Role {
        /** It comes from the input, and some rule must price or refuse it. */
        AT_A_POINT,
        /** It sums up other facts once they are priced, and needs no rule. */
        SUMMARY,
        /** Rules match it beside the fact that they price. */
        CONTEXT
    }

    private final Role role;

    FactType(Role role) {
        this.role = role;
    }

    private static Set<FactType> allThat(Predicate<FactType> wanted) {
        Set<FactType> types = EnumSet.allOf(FactType.class);
        types.removeIf(wanted.negate());
        return Collections.unmodifiableSet(types);
    }

    /** Patterns that stand for a Capacity of which a field is true. */
    static Map<String, Field> narrowed() {
        return Map.of("Booking", Field.BOOKED, "DailyContract", Field.CONTRACT);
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

    boolean isPriced() {
        return role != Role.CONTEXT;
    }

    /** Whether such a fact is a gap in the rules if none says anything of it. */
    public boolean needsRule() {
        return role == Role.AT_A_POINT;
    }

    /** As a rule writes it. */
    @Override
    public String toString() {
        return name().charAt(0) + Text.folded(name().substring(1));
    }
}
