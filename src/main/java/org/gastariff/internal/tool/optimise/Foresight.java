package org.gastariff.internal.tool.optimise;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Interpreter;
import org.gastariff.internal.language.Matchable;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Account;
import org.gastariff.internal.runtime.facts.Parameter;
import org.gastariff.internal.runtime.facts.Row;
import org.jspecify.annotations.Nullable;

/** What is known of a fact before there is a plan, and so which rules may fire on it and what they may depend on. */
final class Foresight implements Matchable {
    private static final Exact UNKNOWN = Exact.undefined("it is not planned yet", "");

    private final Scope scope;
    private final Market market;
    private final Point point;
    private final Map<Field, Exact> known = new EnumMap<>(Field.class);

    private Foresight(Scope scope, Market market, Point point) {
        this.scope = scope;
        this.market = market;
        this.point = point;
    }

    /** Any planned booking of one product, which a list without products does not see. */
    static Foresight ofBooking(Account account, PriceList list, Point point, Product product) {
        var booking = new Foresight(account.scopeAt(list, point), account.market(), point);
        booking.known.put(Field.POINT, Exact.of(point.id()));
        booking.known.put(Field.DIRECTION, Exact.of(point.direction()));
        booking.known.put(Field.POINT_TYPE, Exact.of(point.type()));
        booking.known.put(Field.TYPE, Exact.of(CapacityTypes.FIRM));
        booking.known.put(Field.PRODUCT, Exact.of(list.products().isEmpty() ? "" : product.word()));
        booking.known.put(Field.OPTIONS, Exact.ofOptions(List.of()));
        booking.known.put(Field.PREMIUM, Exact.of(0));
        Stream.of(Field.BOOKED, Field.TO_END_OF_DAY).forEach(field -> booking.known.put(field, Exact.of(true)));
        Stream.of(Field.CONTRACT, Field.WITHIN_DAY).forEach(field -> booking.known.put(field, Exact.of(false)));
        return booking;
    }

    /** The invoice of a month that has one only because a booking reaches into it. */
    static Foresight ofIdleMonth(Account account, PriceList list, Point point) {
        var invoice = new Foresight(account.scopeIn(list), account.market(), point);
        Stream.of(Field.INVOICE_QUANTITY, Field.ENTRY_QUANTITY, Field.EXIT_QUANTITY)
                .forEach(field -> invoice.known.put(field, Exact.of(0)));
        return invoice;
    }

    @Override
    public Exact read(Field field) {
        return known.getOrDefault(field, UNKNOWN);
    }

    @Override
    public Exact cell(Field field, Exact column) {
        String cell = column.problem() == null ? point.line().find(column.asText()) : null;
        return cell == null ? UNKNOWN : Exact.of(cell);
    }

    private Interpreter interpreterOf(RuleModel rule) {
        return Interpreter.knowing(Map.of(rule.subject().index(), this));
    }

    boolean mayFire(RuleModel rule) {
        Interpreter knowing = interpreterOf(rule);
        return rule.patterns().stream().allMatch(pattern -> mayMatch(pattern, knowing));
    }

    private boolean mayMatch(FactPattern pattern, Interpreter knowing) {
        List<? extends Matchable> candidates = pattern.isSubject() ? List.of(this) : candidatesOf(pattern);
        if (candidates == null) {
            return true;
        }
        return pattern.quantifier() == FactPattern.Quantifier.EACH
                ? candidates.stream()
                        .anyMatch(each -> knowing.with(pattern, each).truthOf(pattern.conditions()) != Truth.NO)
                : knowing.truthOf(pattern, candidates) != Truth.NO;
    }

    /** Null if they are parameters that change, or that the list refuses. */
    private @Nullable List<? extends Matchable> candidatesOf(FactPattern pattern) {
        List<ParameterSpec> parameters = pattern.parametersIn(scope.list());
        if (parameters.stream().anyMatch(this::changes)) {
            return null;
        }
        try {
            return pattern.type() == FactType.ROW
                    ? Row.allOf(pattern, scope.list())
                    : parameters.stream()
                            .flatMap(spec -> Stream.ofNullable(market.setting(spec, scope, Days.ALL.first())))
                            .map(Parameter::new)
                            .toList();
        } catch (InputException refused) {
            return null;
        }
    }

    private boolean changes(ParameterSpec parameter) {
        return market.unchangedUntil(parameter, scope, Days.ALL.first()).isBefore(Days.ALL.last());
    }

    /**
     * All that the rule's say may depend on.
     *
     * @param lengths gains the lengths in days at which a condition begins or ceases to hold
     */
    Set<Dependence> dependencesOf(RuleModel rule, Set<Integer> lengths) {
        Interpreter knowing = interpreterOf(rule);
        List<Value.Read> reads = new ArrayList<>(rule.reads());
        Set<Dependence> found = EnumSet.noneOf(Dependence.class);
        for (Condition condition : rule.conditions()) {
            if (condition.fold(knowing, false) != Truth.UNSURE) {
                condition.reads().forEach(reads::remove);
                continue;
            }
            for (Condition.Comparison comparison : condition.comparisons()) {
                if (addLengths(rule, comparison.left(), comparison.relation(), comparison.right(), lengths)
                        || addLengths(
                                rule,
                                comparison.right(),
                                comparison.relation().mirrored(),
                                comparison.left(),
                                lengths)) {
                    comparison.reads().forEach(reads::remove);
                    found.add(Dependence.LENGTH);
                }
            }
        }
        // A length that is not just compared with a known figure has no classes.
        reads.stream()
                .map(read -> Dependence.of(read.field()))
                .forEach(each -> found.add(each == Dependence.LENGTH ? Dependence.WHOLE_BOOKING : each));
        rule.words().forEach(named -> found.add(Dependence.of(named.word())));
        if (parametersOf(rule).anyMatch(parameter -> parameter.isWhenBooked() && changes(parameter))) {
            found.add(Dependence.DAY_OF_BOOKING);
        }
        return found;
    }

    private Stream<ParameterSpec> parametersOf(RuleModel rule) {
        Stream<String> named = rule.words().stream().flatMap(word -> word.parameters().stream());
        return Stream.concat(
                rule.patterns().stream().flatMap(pattern -> pattern.parametersIn(scope.list()).stream()),
                Stream.concat(named, rule.required().stream()).map(scope.list()::parameter));
    }

    /** False unless the one side is the booking's length, and all values of the other are known. */
    private boolean addLengths(RuleModel rule, Value length, Relation relation, Value bound, Set<Integer> lengths) {
        if (!(length instanceof Value.Read read
                && read.field() == Field.DAYS
                && (relation.isOrder() || relation.isEquality()))) {
            return false;
        }
        List<Exact> values = valuesOf(bound, rule);
        for (Exact value : values) {
            Fraction figure = value.fraction();
            if (figure != null && figure.signum() > 0 && figure.compareTo(Fraction.of(Days.ALL.count())) < 0) {
                int whole = figure.floor().rounded(0).intValueExact();
                IntPredicate holds = days -> relation.admits(Fraction.of(days).compareTo(figure));
                IntStream.of(whole, whole + 1)
                        .filter(days -> days > 1 && holds.test(days) != holds.test(days - 1))
                        .forEach(lengths::add);
            }
        }
        return values.stream().allMatch(value -> value.problem() == null) || isOfOneRow(bound, rule);
    }

    /** Then a cell without a number, such as an open upper bound, is known too: it has the same effect at any length. */
    private static boolean isOfOneRow(Value value, RuleModel rule) {
        List<Integer> patterns =
                value.reads().stream().map(Value.Read::pattern).distinct().toList();
        return patterns.size() == 1 && rule.patterns().get(patterns.get(0)).type() == FactType.ROW;
    }

    /** One for each row or parameter that it may be read from. */
    private List<Exact> valuesOf(Value value, RuleModel rule) {
        Interpreter knowing = interpreterOf(rule);
        FactPattern source = value.reads().stream()
                .map(read -> rule.patterns().get(read.pattern()))
                .filter(pattern -> !pattern.isSubject())
                .findFirst()
                .orElse(rule.subject());
        List<? extends Matchable> candidates = source.isSubject() ? List.of(this) : candidatesOf(source);
        return candidates == null
                ? List.of(UNKNOWN)
                : candidates.stream()
                        .map(each -> knowing.with(source, each).valueOf(value).asNumber())
                        .toList();
    }
}
