package org.gastariff.internal.runtime.drools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Needs;
import org.gastariff.internal.runtime.pricing.FiringResult;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.jspecify.annotations.Nullable;

/** Tells which facts of one type no rule can tell apart, and keeps what Drools said of the first of each kind. */
final class SharedFirings {
    private static final int MOST_KEPT = 20_000;
    private static final int LONGEST_REMEMBERED = 367;

    /** A field that is read. A number that is only ever compared with constants has them as its thresholds, in order. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Trait(
            Field field,
            Fraction @Nullable [] thresholds,
            @Nullable Object[] byLength) {
        Trait(Field field, Fraction @Nullable [] thresholds) {
            this(field, thresholds, new Object[field == Field.DAYS ? LONGEST_REMEMBERED : 0]);
        }

        /** The commonest fields are read without making an Exact of them. Threads that race write the same. */
        Object of(Fact fact) {
            if (!(fact instanceof Capacity booking)) {
                return exactlyOf(fact);
            }
            if (field == Field.DAYS) {
                return ofLength(booking);
            }
            return field == Field.TYPE
                    ? booking.getType()
                    : field == Field.OPTIONS ? booking.options() : exactlyOf(fact);
        }

        private Object ofLength(Capacity booking) {
            int days = booking.getDays();
            Object known = days < byLength.length ? byLength[days] : null;
            if (known == null) {
                known = exactlyOf(booking);
                if (days < byLength.length) {
                    byLength[days] = known;
                }
            }
            return known;
        }

        private Object exactlyOf(Fact fact) {

            Exact value = field.of(fact);
            Fraction number = value.fraction();
            if (number == null) {
                return value;
            }
            if (thresholds == null) {
                return number.approximately();
            }
            return Arrays.binarySearch(thresholds, number);
        }
    }

    private static final class Key {
        private final Object[] parts;
        private final int hash;

        Key(Object[] parts) {
            this.parts = parts;
            this.hash = Arrays.hashCode(parts);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && Arrays.equals(parts, that.parts);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final List<Trait> traits = new ArrayList<>();
    private final Map<Key, FiringResult> known = new ConcurrentHashMap<>();
    private final boolean sharing;
    private final Map<Point, Object> kindsOfPoint;

    /** Those of a run that gives no parameter. */
    final List<ParameterValue> defaults = new ArrayList<>();

    /** Facts share nothing if a rule does arithmetic on one of their amounts, or reads one whole. */
    SharedFirings(ListModel model, FactType type, Needs needs, boolean allowed) {
        Map<Field, List<Value.Read>> reads = new EnumMap<>(Field.class);
        IdentityHashMap<Value.Read, List<Fraction>> compared = new IdentityHashMap<>();
        boolean possible = allowed;
        for (RuleModel rule : model.about(type)) {
            for (Value.Read read : rule.reads()) {
                if (read.pattern() == rule.subject().index() && read.field().basis() != Field.Basis.SITE) {
                    reads.computeIfAbsent(read.field(), unused -> new ArrayList<>())
                            .add(read);
                }
            }
            // Whether 'require' speaks rests on a parameter that no pattern matches.
            possible &= rule.required().isEmpty();
            rule.conditions()
                    .forEach(condition -> condition.comparisons().forEach(comparison -> note(comparison, compared)));
        }
        for (Map.Entry<Field, List<Value.Read>> field : reads.entrySet()) {
            List<Value.Read> all = field.getValue();
            // A name bound to a field stands for one read, however often it is used.
            boolean byThresholds = all.stream()
                    .allMatch(read -> compared.getOrDefault(read, List.of()).size()
                            == all.stream().filter(other -> isSame(other, read)).count());
            traits.add(new Trait(
                    field.getKey(),
                    byThresholds
                            ? all.stream()
                                    .flatMap(read -> requireNonNull(compared.get(read)).stream())
                                    .distinct()
                                    .sorted()
                                    .toArray(Fraction[]::new)
                            : null));
            possible &= field.getKey() != Field.ITSELF
                    && (byThresholds || field.getKey().type() != Type.NUMBER);
        }
        sharing = possible;
        kindsOfPoint = type == FactType.CAPACITY && possible ? PointKinds.of(model) : Map.of();
        for (ParameterSpec spec : needs.matched()) {
            Stream.ofNullable(spec.byDefault()).forEach(defaults::add);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Value.Read one, Value.Read other) {
        return one == other;
    }

    private static void note(Condition.Comparison comparison, IdentityHashMap<Value.Read, List<Fraction>> compared) {
        for (boolean onTheLeft : List.of(true, false)) {
            Exact other = (onTheLeft ? comparison.right() : comparison.left()).fixed();
            Fraction threshold = other == null ? null : other.fraction();
            if ((onTheLeft ? comparison.left() : comparison.right()) instanceof Value.Read read
                    && threshold != null
                    && (comparison.relation().isOrder() || comparison.relation().isEquality())) {
                compared.computeIfAbsent(read, unused -> new ArrayList<>()).add(threshold);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Key keyOf(Fact fact, List<ParameterValue> parameters) {
        var parts = new Object[traits.size() + 3];
        List<Point> points = fact.situation().points();
        // Two operators of one list may use the same id.
        parts[0] = points.size() == 1 ? kindsOfPoint.getOrDefault(points.get(0), points.get(0)) : points;
        parts[1] = fact.getDirection();
        parts[2] = parameters == defaults ? "" : parameters;
        for (int i = 0; i < traits.size(); i++) {
            parts[i + 3] = traits.get(i).of(fact);
        }
        return new Key(parts);
    }

    @Nullable
    FiringResult recall(Fact fact, List<ParameterValue> parameters) {
        return sharing ? known.get(keyOf(fact, parameters)) : null;
    }

    /** Of alike sheets only the first; the others take its result, which its firing will fill. */
    List<Worksheet> firstsAmong(List<Worksheet> sheets, List<ParameterValue> parameters) {
        if (!sharing || sheets.size() == 1) {
            return sheets;
        }
        Map<Key, Worksheet> firsts = new LinkedHashMap<>();
        for (Worksheet sheet : sheets) {
            Worksheet first = firsts.putIfAbsent(keyOf(sheet.fact(), parameters), sheet);
            if (first != null) {
                sheet.take(first.result());
            }
        }
        return new ArrayList<>(firsts.values());
    }

    void keep(Worksheet fired, List<ParameterValue> parameters) {
        if (sharing) {
            if (known.size() >= MOST_KEPT) {
                known.clear();
            }
            fired.result().share();
            known.putIfAbsent(keyOf(fired.fact(), parameters), fired.result());
        }
    }
}
