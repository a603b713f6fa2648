package org.gastariff.internal.tool.diff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.lists.ListKey;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.analysis.Offers;
import org.gastariff.internal.proof.space.Example;

/** What two lists declare differently, apart from their rules: what they offer, and how they measure it. */
final class Declarations {
    private static final int VARIATIONS = 4;

    /** How a change to a key of list.yaml is found, in the order of the report. */
    private enum Treatment {
        CURRENCY(found -> found.compare("the currency", PriceList::currency)),
        UNIT(found -> found.compare("the unit of capacity", list -> list.unit().word())),
        GAS_DAY(found -> found.compare(
                "the start of the gas day",
                list -> list.calendar().dayStart() + " " + list.calendar().zone())),
        EXCESS(Declarations::compareExcess),
        IDENTITY(Declarations::compareIdentity),
        CHARGES(Declarations::compareCharges),
        EVENTS(Declarations::compareEvents),
        PARAMETERS(Declarations::compareParameters),
        OFFERS(found -> {
            found.compareOffers(found.old, found.now);
            found.compareOffers(found.now, found.old);
        }),
        NAMES(Declarations::compareNames),
        /** It counts only through the rules, about which the prover reasons. */
        PROVER(found -> {}),
        /** It changes no amount and no refusal. */
        PROSE(found -> {});

        @SuppressWarnings("ImmutableEnumChecker") // They hold no state.
        private final Consumer<Declarations> comparison;

        Treatment(Consumer<Declarations> comparison) {
            this.comparison = comparison;
        }

        static Treatment of(ListKey key) {
            return switch (key) {
                case CURRENCY -> CURRENCY;
                case CAPACITY_UNIT -> UNIT;
                case TIME_ZONE, GAS_DAY_START -> GAS_DAY;
                case EXCESS_PER, WITHIN_DAY_COVERS, EXCESS_POOLED_AT -> EXCESS;
                case OPERATOR, VALID_FROM, VALID_TO -> IDENTITY;
                case CHARGES -> CHARGES;
                case EVENTS -> EVENTS;
                case PARAMETERS -> PARAMETERS;
                case CAPACITY_TYPES, PRODUCTS, OPTIONS -> OFFERS;
                case OPERATOR_ALIASES -> NAMES;
                case VALUES -> PROVER;
                case FORMAT, TITLE, OPERATOR_NAME, UNCHECKED, CLAUSES, READINGS -> PROSE;
            };
        }
    }

    private final ComparedList old;
    private final ComparedList now;
    private final List<Change> changes = new ArrayList<>();

    private Declarations(ComparedList old, ComparedList now) {
        this.old = old;
        this.now = now;
    }

    static List<Change> between(ComparedList old, ComparedList now) {
        var found = new Declarations(old, now);
        Stream.of(ListKey.values())
                .map(Treatment::of)
                .distinct()
                .sorted()
                .forEach(treatment -> treatment.comparison.accept(found));
        return found.changes;
    }

    private void compare(String subject, Function<PriceList, Object> setting) {
        if (!setting.apply(old.list()).equals(setting.apply(now.list()))) {
            changes.add(Change.declared(subject, setting.apply(old.list()), setting.apply(now.list())));
        }
    }

    private void compareExcess() {
        compare("an overrun is measured", list -> list.excessPerDay() ? "by the day" : "by the hour");
        compare(
                "a within-day booking covers",
                list -> list.excess().withinDayCoversAll() ? "all its quantity" : "its hours");
        compare(
                "points pooled for overruns",
                list -> list.excess().pools().entrySet().stream()
                        .map(pool -> pool.getKey().id() + " " + pool.getKey().direction() + " at "
                                + pool.getValue().id())
                        .sorted()
                        .toList());
    }

    private void compareIdentity() {
        if (old.list().id().equals(now.list().id())) {
            compare("the gas days that are priced", PriceList::validity);
            compare("the operator", PriceList::operator);
        }
    }

    private void compareCharges() {
        for (String charge : now.list().namesOf(true).stream()
                .filter(old.list().namesOf(true)::contains)
                .toList()) {
            compare(
                    charge + " is paid in",
                    list -> list.calculation(charge, true).paidIn().isEmpty()
                            ? "money"
                            : list.calculation(charge, true).paidIn());
        }
    }

    private void compareEvents() {
        for (String kind : now.list().events().keySet().stream()
                .filter(old.list().events()::containsKey)
                .toList()) {
            compare(
                    "events of the kind " + kind,
                    list -> SharedInputs.formOf(requireNonNull(list.events().get(kind))));
        }
    }

    private void compareParameters() {
        for (String name : old.list().parameters().keySet()) {
            compare(
                    "the parameter " + name,
                    list -> Optional.ofNullable(list.parameters().get(name))
                            .map(spec -> spec.isNumber()
                                    ? spec.range()
                                    : spec.choices().stream().sorted().collect(joining(" | ")))
                            .orElse("unknown, and so refused"));
        }
    }

    /** What one list has and the other lacks. */
    private void compareOffers(ComparedList having, ComparedList lacking) {
        PriceList has = having.list();
        PriceList lacks = lacking.list();
        var offers = new Offers(having.model(), having.operator());
        Set<Point> points = Set.copyOf(lacks.points().all());
        has.points().all().stream()
                .filter(point -> !points.contains(point))
                .forEach(point -> offered(
                        having, point.direction() + " at " + point.name(), variation -> offers.at(point, variation)));
        BiConsumer<Field, String> compare = (field, noun) -> requireNonNull(field.valuesIn(has)).stream()
                .filter(value -> !requireNonNull(field.valuesIn(lacks)).contains(value))
                .forEach(value ->
                        offered(having, noun + " " + value, variation -> offers.with(field, value, variation)));
        compare.accept(Field.TYPE, "bookings of the type");
        compare.accept(Field.OPTIONS, "bookings with the option");
        compare.accept(Field.KIND, "events of the kind");
        if (!lacks.products().isEmpty()) {
            compare.accept(Field.PRODUCT, "bookings of the product");
        } else if (!has.products().isEmpty()) {
            compare("bookings are sold", list -> list.products().isEmpty() ? "by their length" : "as products");
        }
    }

    private void offered(ComparedList having, String cases, IntFunction<Optional<Example>> examples) {
        Change.Shown shown = IntStream.range(0, VARIATIONS)
                .mapToObj(examples)
                .flatMap(Optional::stream)
                .flatMap(example -> Stream.ofNullable(old.against(now, example, Set.of())))
                .findFirst()
                .orElse(null);
        boolean gained = having.equals(now);
        changes.add(
                new Change(cases, "", gained ? "refused" : "offered", gained ? "offered" : "refused", "", shown, true));
    }

    /** Input that names a point in a way that no longer leads to it. A further name changes nothing. */
    private void compareNames() {
        for (String name : old.list().points().names()) {
            Point point = old.list().points().find(name).get(0);
            if (now.list().points().all().stream().anyMatch(other -> other.id().equals(point.id()))) {
                compare(
                        "the name " + Text.quoted(name),
                        list -> list.points().find(name).stream()
                                .map(each -> "the point " + each.id())
                                .findFirst()
                                .orElse("unknown, and so refused"));
            }
        }
        old.list().head().aliases().stream()
                .filter(alias -> old.list().operator().equals(now.list().operator())
                        && !now.list().head().aliases().contains(alias))
                .forEach(alias -> changes.add(
                        Change.declared("the name " + Text.quoted(alias), "the operator", "unknown, and so refused")));
    }
}
