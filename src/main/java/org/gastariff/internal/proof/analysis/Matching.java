package org.gastariff.internal.proof.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.FieldValues;
import org.gastariff.internal.proof.space.Quotient;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Row;

/** Where a rule's patterns match, for one type of fact. It does for all inputs what Interpreter does for one. */
final class Matching {
    /** The rows and parameters that the patterns have matched, by position, and where they do. */
    record Match(Map<Integer, Object> bound, Diagram<Truth> truth) {}

    private final Space space;
    private final FieldValues view;
    private final PriceList list;
    private final Diagrams diagrams;
    private final Algebra algebra;
    private final Map<List<Object>, Diagram<Object>> values = new HashMap<>();
    private final Map<List<Object>, Diagram<Truth>> truths = new HashMap<>();
    private final Map<Diagram<Object>, Map<Object, Region>> byText = new HashMap<>();
    private final IdentityHashMap<FactPattern, List<?>> candidates = new IdentityHashMap<>();
    private final IdentityHashMap<RuleModel, List<Match>> matches = new IdentityHashMap<>();

    Matching(Space space, FieldValues view, PriceList list) {
        this.space = space;
        this.view = view;
        this.list = list;
        this.diagrams = space.diagrams();
        this.algebra = new Algebra(space);
    }

    Space space() {
        return space;
    }

    FactType type() {
        return view.type();
    }

    /** Rows, or the specs of parameters. */
    List<?> candidatesOf(FactPattern pattern) {
        return candidates.computeIfAbsent(
                pattern,
                unused -> pattern.type() == FactType.ROW ? Row.allOf(pattern, list) : pattern.parametersIn(list));
    }

    static Map<Integer, Object> with(Map<Integer, Object> bound, FactPattern pattern, Object candidate) {
        Map<Integer, Object> more = new HashMap<>(bound);
        more.put(pattern.index(), candidate);
        return more;
    }

    List<Match> matchesOf(RuleModel rule) {
        return matches.computeIfAbsent(rule, unused -> matchesOf(rule.patterns()));
    }

    List<Match> matchesOf(List<FactPattern> patterns) {
        List<Match> found = List.of(new Match(Map.of(), diagrams.constant(Truth.YES)));
        for (FactPattern pattern : patterns) {
            List<Match> longer = new ArrayList<>();
            found.forEach(match -> longer.addAll(extended(match, pattern)));
            found = longer;
        }
        return found;
    }

    private List<Match> extended(Match match, FactPattern pattern) {
        if (pattern.isSubject()) {
            return unlessNever(match.bound, and(match.truth, truthOf(pattern.conditions(), match.bound)));
        }
        if (pattern.quantifier() == FactPattern.Quantifier.EACH) {
            return eachOf(match, pattern);
        }
        return unlessNever(match.bound, and(match.truth, truthOf(pattern, match.bound)));
    }

    /** Of a Row or Parameter pattern as a whole. */
    Diagram<Truth> truthOf(FactPattern pattern, Map<Integer, Object> bound) {
        List<Diagram<Truth>> each = new ArrayList<>(List.of(diagrams.constant(Truth.NO)));
        eachOf(new Match(bound, diagrams.constant(Truth.YES)), pattern).forEach(one -> each.add(one.truth));
        Diagram<Truth> any = Diagrams.joined(each, this::or);
        return pattern.quantifier() == FactPattern.Quantifier.NOT ? diagrams.map(any, Truth::negated) : any;
    }

    /** The match with each candidate that can follow it, whatever the pattern's quantifier. */
    List<Match> eachOf(Match match, FactPattern pattern) {
        List<Match> found = new ArrayList<>();
        for (Object candidate : candidatesOf(pattern)) {
            diagrams.spend(pattern.conditions().size() + 1);
            Map<Integer, Object> bound = with(match.bound, pattern, candidate);
            Diagram<Truth> own = and(algebra.truthOf(presenceOf(candidate)), truthOf(pattern.conditions(), bound));
            Diagram<Truth> there =
                    diagrams.within(diagrams.where(own, truth -> truth != Truth.NO), match.truth, Truth.NO);
            found.addAll(unlessNever(bound, and(there, own)));
        }
        return found;
    }

    Region presenceOf(Object candidate) {
        return candidate instanceof ParameterSpec parameter ? space.markets().given(parameter) : diagrams.all();
    }

    private static List<Match> unlessNever(Map<Integer, Object> bound, Diagram<Truth> truth) {
        return truth.isAlways(Truth.NO) ? List.of() : List.of(new Match(bound, truth));
    }

    Region where(Diagram<Truth> truth, Truth wanted) {
        return diagrams.where(truth, wanted::equals);
    }

    private Diagram<Truth> and(Diagram<Truth> one, Diagram<Truth> other) {
        return one.isAlways(Truth.NO) || other.isAlways(Truth.NO)
                ? diagrams.constant(Truth.NO)
                : diagrams.overlay(one, other, Truth.YES, Truth::and);
    }

    private Diagram<Truth> or(Diagram<Truth> one, Diagram<Truth> other) {
        return diagrams.overlay(one, other, Truth.NO, Truth::or);
    }

    Diagram<Truth> truthOf(List<Condition> conditions, Map<Integer, Object> bound) {
        var logic = new Condition.Logic<Diagram<Truth>>() {
            @Override
            public Diagram<Truth> all(List<Diagram<Truth>> parts) {
                return parts.stream().reduce(diagrams.constant(Truth.YES), Matching.this::and);
            }

            @Override
            public Diagram<Truth> any(List<Diagram<Truth>> parts) {
                return parts.stream().reduce(diagrams.constant(Truth.NO), Matching.this::or);
            }

            @Override
            public Diagram<Truth> compare(Value left, Relation relation, Value right) {
                Diagram<Object> a = valueOf(left, bound);
                Diagram<Object> b = valueOf(right, bound);
                return truths.computeIfAbsent(List.of(a, relation, b), unused -> compared(a, relation, b));
            }
        };
        Diagram<Truth> truth = diagrams.constant(Truth.YES);
        for (int i = 0; i < conditions.size() && !truth.isAlways(Truth.NO); i++) {
            truth = and(truth, conditions.get(i).fold(logic, false));
        }
        return truth;
    }

    /** A text, such as a row's key, is looked up among the other side's, as a table may have a row for each point. */
    private Diagram<Truth> compared(Diagram<Object> a, Relation relation, Diagram<Object> b) {
        Object text =
                relation != Relation.EQUAL ? null : a.isConstant() ? a.value() : b.isConstant() ? b.value() : null;
        Map<Object, Region> index = text == null || !isText(text)
                ? Map.of()
                : byText.computeIfAbsent(
                        a.isConstant() ? b : a,
                        other -> other.values().stream().allMatch(Matching::isText) ? diagrams.cases(other) : Map.of());
        return index.isEmpty()
                ? diagrams.expand(a, b, (x, y) -> algebra.compare(x, relation, y))
                : algebra.truthOf(index.getOrDefault(text, diagrams.none()));
    }

    private static boolean isText(Object value) {
        return value instanceof Exact known && known.isText();
    }

    Diagram<Object> valueOf(Value value, Map<Integer, Object> bound) {
        if (value instanceof Value.Read read) {
            return read(read, bound);
        }
        if (value instanceof Value.Computed computed) {
            Diagram<Object> a = valueOf(computed.left(), bound);
            Diagram<Object> b = valueOf(computed.right(), bound);
            return values.computeIfAbsent(
                    List.of(a, computed.sign(), b),
                    unused -> diagrams.expand(a, b, (x, y) -> algebra.apply(x, computed.sign(), y)));
        }
        return value instanceof Value.NumberIn number
                ? diagrams.map(valueOf(number.cell(), bound), Algebra::asNumber)
                : diagrams.constant(((Value.Constant) value).value());
    }

    private Diagram<Object> read(Value.Read read, Map<Integer, Object> bound) {
        Field field = read.field();
        Object owner = bound.get(read.pattern());
        Value column = read.column();
        if (column != null) {
            return diagrams.expand(valueOf(column, bound), name -> {
                if (!(name instanceof Exact known)) {
                    throw Algebra.opaque();
                }
                return owner instanceof Row row
                        ? diagrams.constant(row.cell(field, known))
                        : bySite(List.of(field, known), fact -> fact.cell(field, known));
            });
        }
        if (owner instanceof Row row) {
            return diagrams.constant(field.of(row));
        }
        if (field == Field.ITSELF) {
            return diagrams.constant(
                    new Algebra.Opaque(List.of(owner instanceof ParameterSpec parameter ? parameter.name() : "")));
        }
        if (owner instanceof ParameterSpec parameter) {
            return field == Field.NAME
                    ? diagrams.constant(Exact.of(parameter.name()))
                    : field == Field.VALUE || parameter.isNumber()
                            ? space.markets().valueOf(parameter)
                            : diagrams.constant(Exact.ABSENT);
        }
        return valuesOf(field);
    }

    /** Of the fact itself. */
    Diagram<Object> valuesOf(Field field) {
        return switch (field.basis()) {
            case SITE -> bySite(List.of(field), field::of);
            case MARKET -> diagrams.constant(Quotient.of(space.markets().trades(field == Field.YELLOW_ZONE_TRADES)));
            case PERIOD, INPUT -> values.computeIfAbsent(List.of(field), unused -> view.field(field));
            case MATCH -> throw new IllegalStateException(field + " is read from no parameter or row");
        };
    }

    /** Remembered under the key. */
    Diagram<Object> bySite(List<Object> key, Function<Fact, Object> reading) {
        return values.computeIfAbsent(key, unused -> space.bySite(list, reading));
    }
}
