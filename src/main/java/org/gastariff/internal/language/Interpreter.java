package org.gastariff.internal.language;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gastariff.internal.base.BadValue;

/**
 * The model's own reading of values and conditions. It explains and double-checks what Drools did, and never decides
 * what fires.
 */
public final class Interpreter implements Condition.Logic<Truth> {
    private static final Exact UNKNOWN = Exact.undefined("it is not known", "");

    private final Map<Integer, Matchable> matched;
    private final Function<Value.Read, Exact> otherwise;

    private Interpreter(Map<Integer, Matchable> matched, Function<Value.Read, Exact> otherwise) {
        this.matched = matched;
        this.otherwise = otherwise;
    }

    /** With the facts that these patterns, by position, have matched. The fields of any other are undefined. */
    public static Interpreter knowing(Map<Integer, Matchable> matched) {
        return new Interpreter(matched, read -> UNKNOWN);
    }

    /** With one field of one pattern known. */
    static Interpreter supposing(int pattern, Field field, String value) {
        return new Interpreter(
                Map.of(), read -> read.pattern() == pattern && read.field() == field ? Exact.of(value) : UNKNOWN);
    }

    public Interpreter with(FactPattern pattern, Matchable fact) {
        Map<Integer, Matchable> more = new HashMap<>(matched);
        more.put(pattern.index(), fact);
        return new Interpreter(more, otherwise);
    }

    public Exact valueOf(Value value) {
        if (value instanceof Value.Read read) {
            Matchable fact = matched.get(read.pattern());
            Value column = read.column();
            return fact == null
                    ? otherwise.apply(read)
                    : column == null ? read.field().of(fact) : fact.cell(read.field(), valueOf(column));
        }
        if (value instanceof Value.Computed computed) {
            return computed.sign().apply(valueOf(computed.left()), valueOf(computed.right()));
        }
        return value instanceof Value.NumberIn number
                ? valueOf(number.cell()).asNumber()
                : ((Value.Constant) value).value();
    }

    public Truth truthOf(List<Condition> conditions) {
        Truth truth = Truth.YES;
        for (int i = 0; i < conditions.size() && truth != Truth.NO; i++) {
            truth = truth.and(conditions.get(i).fold(this, false));
        }
        return truth;
    }

    /** For 'not' and 'exists' over all candidates; else for the fact that the pattern has matched. */
    public Truth truthOf(FactPattern pattern, List<? extends Matchable> candidates) {
        if (pattern.quantifier() == FactPattern.Quantifier.EACH) {
            return truthOf(pattern.conditions());
        }
        Truth any = Truth.NO;
        for (Matchable candidate : candidates) {
            any = any.or(with(pattern, candidate).truthOf(pattern.conditions()));
        }
        return pattern.quantifier() == FactPattern.Quantifier.NOT ? any.negated() : any;
    }

    /** Why the pattern is UNSURE. */
    public BadValue doubtAbout(FactPattern pattern, List<? extends Matchable> candidates) {
        Interpreter doubting = pattern.quantifier() == FactPattern.Quantifier.EACH
                ? this
                : candidates.stream()
                        .map(candidate -> with(pattern, candidate))
                        .filter(each -> each.truthOf(pattern.conditions()) == Truth.UNSURE)
                        .findFirst()
                        .orElseThrow();
        Condition.Comparison unsure = pattern.conditions().stream()
                .filter(condition -> condition.fold(doubting, false) == Truth.UNSURE)
                .flatMap(condition -> condition.comparisons().stream())
                .filter(comparison -> comparison.fold(doubting, false) == Truth.UNSURE)
                .findFirst()
                .orElseThrow();
        Exact left = doubting.valueOf(unsure.left());
        Exact right = doubting.valueOf(unsure.right());
        Exact.Undefined problem = requireNonNullElse(
                left.problem() != null ? left.problem() : right.problem(),
                new Exact.Undefined(left + " cannot be compared with " + right, "Correct the cell or the pattern."));
        return new BadValue(
                "the condition " + unsure.at() + " (line " + unsure.at().line() + ") cannot be decided: "
                        + problem.reason(),
                problem.fix());
    }

    @Override
    public Truth all(List<Truth> parts) {
        return parts.isEmpty() ? Truth.YES : Collections.min(parts);
    }

    @Override
    public Truth any(List<Truth> parts) {
        return parts.isEmpty() ? Truth.NO : Collections.max(parts);
    }

    @Override
    public Truth compare(Value left, Relation relation, Value right) {
        return relation.between(valueOf(left), valueOf(right));
    }
}
