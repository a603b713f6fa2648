package org.gastariff.internal.tool.diff;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PointNames;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Seller;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.proof.analysis.Offers;
import org.gastariff.internal.proof.space.Example;
import org.jspecify.annotations.Nullable;

/** What only one of two lists accepts: points and their names, types, options, products, events and parameters. */
final class Acceptances {
    private static final int VARIATIONS = 4;
    private static final String UNKNOWN = "unknown, and so refused";

    private final ComparedList old;
    private final ComparedList now;
    private final List<Change> changes;
    private final Map<ComparedList, Offers> offers = new HashMap<>();

    Acceptances(ComparedList old, ComparedList now, List<Change> changes) {
        this.old = old;
        this.now = now;
        this.changes = changes;
    }

    private Offers offersOf(ComparedList side) {
        return offers.computeIfAbsent(side, unused -> new Offers(side.model(), side.operators()));
    }

    private void add(Change change, IntFunction<Optional<Example>> examples) {
        changes.add(change.shownBy(IntStream.range(0, VARIATIONS)
                .mapToObj(examples)
                .flatMap(Optional::stream)
                .flatMap(example -> Stream.ofNullable(old.against(now, example, any -> true)))
                .findFirst()
                .orElse(null)));
    }

    /** What one list has and the other lacks. */
    void compareOffers(ComparedList having, ComparedList lacking) {
        PriceList has = having.list();
        PriceList lacks = lacking.list();
        BiConsumer<String, IntFunction<Optional<Example>>> offered =
                (cases, examples) -> add(oneSided(having, cases, "offered", "refused", true), examples);
        for (Point point : has.points().all().stream()
                .filter(each -> lacking.standsFor(each.operator(), having) && !lacking.sells(each, having))
                .toList()) {
            offered.accept(
                    point.direction() + " at " + point.name() + has.sellerAfter(point),
                    variation -> offersOf(having).at(point, variation));
            List<Point> others = lacks.pointsOf(point.operator()).withId(point.id());
            if (others.size() == 1
                    && has.pointsOf(point.operator()).withId(point.id()).size() > 1) {
                changes.add(oneSided(
                        having,
                        "rows at " + point.name() + " that name no direction",
                        "none is assumed",
                        "taken as " + others.get(0).direction(),
                        true));
            }
        }
        for (String operator : has.operators().stream()
                .filter(each -> !lacking.standsFor(each, having))
                .toList()) {
            Optional<Point> any = has.points().all().stream()
                    .filter(point -> point.operator().equals(operator))
                    .findFirst();
            // The other list cannot be given this operator's rows, so no example runs through both.
            any.ifPresent(
                    point -> changes.add(oneSided(having, "all points of " + operator, "offered", "refused", true)));
        }
        BiConsumer<Field, String> compare = (field, noun) -> requireNonNull(field.valuesIn(has)).stream()
                .filter(value -> !requireNonNull(field.valuesIn(lacks)).contains(value))
                .forEach(value -> offered.accept(
                        noun + " " + value, variation -> offersOf(having).with(field, value, variation)));
        compare.accept(Field.TYPE, "bookings of the type");
        compare.accept(Field.OPTIONS, "bookings with the option");
        compare.accept(Field.KIND, "events of the kind");
        if (!has.products().isEmpty() && lacks.products().isEmpty()) {
            changes.add(oneSided(having, "bookings", "sold as products", "sold by their length", true));
        } else if (!has.products().isEmpty()) {
            compare.accept(Field.PRODUCT, "bookings of the product");
            has.products().stream()
                    .filter(product -> !lacks.products().contains(product))
                    .forEach(product -> compareInference(having, lacks, product));
        }
    }

    /** A booking that names no product is of the longest that fits. */
    private void compareInference(ComparedList having, PriceList lacks, Product product) {
        if (lacks.products().stream().anyMatch(other -> other.compareTo(product) > 0)) {
            String word = product.word();
            add(
                    oneSided(
                            having,
                            "bookings that name no product, and fit a " + word,
                            "priced as a " + word,
                            "priced as shorter products, if any fit",
                            false),
                    variation -> offersOf(having)
                            .with(Field.PRODUCT, word, variation)
                            .map(example -> example.withCell("product", "")));
        }
    }

    private Change oneSided(ComparedList having, String cases, String with, String without, boolean certain) {
        boolean gained = having.equals(now);
        return new Change(cases, "", gained ? without : with, gained ? with : without, "", null, certain);
    }

    /** The names of a point that only one list has go with that point. */
    void compareNames() {
        Set<List<String>> seen = new HashSet<>();
        for (ComparedList side : List.of(old, now)) {
            ComparedList other = side.equals(old) ? now : old;
            for (Seller seller : side.list().head().sellers()) {
                if (other.standsFor(seller.id(), side)) {
                    comparePointNames(side, other, seller.id(), seen);
                }
                if (other.list().head().binds(seller.id())) {
                    seller.aliases().forEach(alias -> compareAlias(alias, seller.id()));
                }
            }
        }
    }

    private void comparePointNames(ComparedList side, ComparedList other, String operator, Set<List<String>> seen) {
        PointNames own = side.list().pointsOf(operator);
        PointNames others = other.list().pointsOf(operator);
        String seller = now.list().seller(operator).id();
        for (String name :
                Stream.concat(own.names().stream(), own.untariffed().stream()).toList()) {
            List<Point> named = own.find(name);
            boolean goesWithItsPoint = !named.isEmpty()
                    && meaningOf(name, others).equals(UNKNOWN)
                    && named.stream()
                            .allMatch(point -> others.withId(point.id()).isEmpty());
            if (!goesWithItsPoint
                    && !meaningOf(name, own).equals(meaningOf(name, others))
                    && seen.add(List.of(seller, Text.folded(name)))) {
                add(
                        Change.declared(
                                "the name " + Text.quoted(name) + (side.list().isShared() ? " at " + operator : ""),
                                meaningOf(name, old.list().pointsOf(operator)),
                                meaningOf(name, now.list().pointsOf(operator))),
                        variation -> named.stream()
                                .findFirst()
                                .flatMap(point -> offersOf(side).at(point, variation))
                                .map(example -> example.withCell("point", name)));
            }
        }
    }

    private void compareAlias(String alias, String operator) {
        Function<ComparedList, String> meaning =
                side -> side.list().seller(operator).isNamed(alias)
                        ? "the operator" + (side.list().isShared() ? " " + operator : "")
                        : UNKNOWN;
        if (meaning.apply(old).equals(UNKNOWN) != meaning.apply(now).equals(UNKNOWN)) {
            changes.add(Change.declared("the name " + Text.quoted(alias), meaning.apply(old), meaning.apply(now)));
        }
    }

    private static String meaningOf(String name, PointNames points) {
        Stream<String> point = points.find(name).stream()
                .map(each -> "the point " + each.id())
                .distinct()
                .sorted();
        String known = Stream.concat(
                        point, Stream.of("a series without a tariff").filter(any -> points.isKnownAsUntariffed(name)))
                .collect(joining(" and "));
        return known.isEmpty() ? UNKNOWN : known;
    }

    /** Which values each list takes for a parameter. It may be unknown to one of them. */
    void compareValues(String name) {
        ParameterSpec was = old.list().parameters().get(name);
        ParameterSpec is = now.list().parameters().get(name);
        if (valuesOf(was).equals(valuesOf(is))) {
            return;
        }
        Optional<String> value = Stream.of(was, is)
                .filter(Objects::nonNull)
                .flatMap(Acceptances::edgesOf)
                .filter(each -> takes(was, each) != takes(is, each))
                .findFirst();
        add(
                Change.declared("the parameter " + name, valuesOf(was), valuesOf(is)),
                variation -> value.flatMap(each -> offersOf(takes(was, each) ? old : now)
                        .anyBooking(variation)
                        .map(example -> example.withSetting(name, each))));
    }

    private static String valuesOf(@Nullable ParameterSpec spec) {
        if (spec == null || spec.isWhenBooked()) {
            return spec == null ? UNKNOWN : spec.source() + " on the day of booking";
        }
        return switch (spec.type()) {
            case BOOLEAN -> "true or false";
            case CHOICE -> spec.choices().stream().sorted().distinct().collect(joining(" | "));
            case NUMBER ->
                new ParameterSpec("", "", null, spec.type(), List.of(), plain(spec.min()), plain(spec.max()), null, "")
                        .range();
        };
    }

    private static @Nullable BigDecimal plain(@Nullable BigDecimal number) {
        return number == null
                ? null
                : new BigDecimal(number.stripTrailingZeros().toPlainString());
    }

    /** Among these is one that tells two declarations apart. */
    private static Stream<String> edgesOf(ParameterSpec spec) {
        Stream<BigDecimal> numbers = Stream.of(spec.min(), spec.max(), BigDecimal.ONE)
                .filter(Objects::nonNull)
                .flatMap(edge -> Stream.of(edge, edge.add(BigDecimal.ONE), edge.subtract(BigDecimal.ONE)));
        return spec.isNumber() ? numbers.map(BigDecimal::toPlainString) : spec.choices().stream();
    }

    private static boolean takes(@Nullable ParameterSpec spec, String value) {
        return spec != null
                && !spec.isWhenBooked()
                && (spec.isNumber()
                        ? WrittenFigure.isOne(value) && spec.allows(new BigDecimal(value))
                        : spec.choices().contains(value));
    }
}
