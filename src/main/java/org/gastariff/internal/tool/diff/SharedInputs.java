package org.gastariff.internal.tool.diff;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.Points;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.proof.regions.Undecided;
import org.jspecify.annotations.Nullable;

/** The inputs that two lists both accept, on the days of the later. */
final class SharedInputs {
    private SharedInputs() {}

    /** With the rules of both, so that it tells apart all that either can. */
    static ListModel of(ComparedList before, ComparedList after) {
        PriceList old = before.list();
        PriceList now = after.list();
        Map<String, ParameterSpec> parameters = new LinkedHashMap<>(old.parameters());
        now.parameters().forEach((name, spec) -> parameters.merge(name, spec, SharedInputs::ofBoth));
        Map<String, String> options = new LinkedHashMap<>(now.options());
        options.keySet().retainAll(old.options().keySet());
        Map<String, EventSpec> events = new LinkedHashMap<>(now.events());
        events.values().removeIf(kind -> !isAlike(kind, old.events().get(kind.kind())));
        Map<String, RuleTable> tables = new HashMap<>(now.tables());
        old.tables().forEach((name, table) -> tables.put("old " + name, table));
        tables.put("old", old.points().table());
        List<Product> products =
                now.products().stream().filter(old.products()::contains).toList();
        if (products.isEmpty() && !old.products().equals(now.products())) {
            throw new Undecided("the lists sell no product in common");
        }
        List<String> types = now.capacityTypes().stream()
                .filter(old.capacityTypes()::contains)
                .toList();
        Points points = now.points().only(point -> before.sells(point, after));
        if (types.isEmpty() && !old.capacityTypes().equals(now.capacityTypes())) {
            throw new Undecided("the lists offer no capacity type in common");
        }
        if (points.all().isEmpty()
                && !(old.points().all().isEmpty() && now.points().all().isEmpty())) {
            throw new Undecided("the lists have no point in common");
        }
        var common = new PriceList(
                now.head(),
                now.title(),
                now.currency(),
                now.unit(),
                now.excess(),
                false,
                types,
                products,
                old.wholeDayWithinDay() && now.wholeDayWithinDay(),
                options,
                now.clauses(),
                now.calculations(),
                now.notPriced(),
                parameters,
                events,
                now.readings(),
                now.general(),
                points,
                tables);
        return new ListModel(
                common,
                List.of(),
                Stream.concat(after.model().models().stream(), before.model().models().stream())
                        .toList());
    }

    /** Whether they make the same facts of the same rows. */
    static boolean isAlike(EventSpec one, @Nullable EventSpec other) {
        Function<EventSpec, List<Object>> form =
                kind -> List.of(kind.period(), kind.quantity(), kind.cost(), kind.point(), kind.direction());
        return other != null && form.apply(one).equals(form.apply(other));
    }

    /** Where the defaults differ it has none, so that each list can put in its own. */
    private static ParameterSpec ofBoth(ParameterSpec old, ParameterSpec now) {
        if (old.isNumber() != now.isNumber() || !old.source().equals(now.source())) {
            throw new Undecided("the parameter " + now.name() + " is of another kind");
        }

        var both = new ParameterSpec(
                now.name(),
                now.about(),
                now.unit(),
                now.type(),
                now.choices().stream().filter(old.choices()::contains).toList(),
                Stream.of(old.min(), now.min())
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                Stream.of(old.max(), now.max())
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                defaultOf(old).equals(defaultOf(now)) ? now.byDefault() : null,
                now.source());
        if (both.isNumber()
                ? both.min() != null && !both.allows(both.min())
                : both.choices().isEmpty()) {
            throw new Undecided("no value of the parameter " + now.name() + " suits both lists");
        }
        return both;
    }

    /** The same text for the same value. */
    static String defaultOf(ParameterSpec spec) {
        ParameterValue usual = spec.byDefault();
        return usual == null
                ? "not given"
                : usual.number() == null
                        ? usual.value()
                        : usual.number().stripTrailingZeros().toPlainString();
    }
}
