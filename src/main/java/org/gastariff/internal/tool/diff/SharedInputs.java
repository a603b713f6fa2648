package org.gastariff.internal.tool.diff;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.proof.regions.Undecided;
import org.jspecify.annotations.Nullable;

/** The inputs that two lists both accept, on the days of the later. */
final class SharedInputs {
    private SharedInputs() {}

    /** With the rules of both, so that it tells apart all that either can. */
    static ListModel of(ListModel before, ListModel after) {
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
        var common = new PriceList(
                now.head(),
                now.title(),
                now.operatorName(),
                now.currency(),
                now.unit(),
                now.excess(),
                false,
                now.capacityTypes().stream()
                        .filter(old.capacityTypes()::contains)
                        .toList(),
                products,
                options,
                now.clauses(),
                now.calculations(),
                parameters,
                events,
                now.readings(),
                now.general(),
                now.points().only(Set.copyOf(old.points().all())::contains),
                tables);
        return new ListModel(
                common,
                List.of(),
                Stream.concat(after.models().stream(), before.models().stream()).toList());
    }

    static boolean isAlike(EventSpec one, @Nullable EventSpec other) {
        return other != null && formOf(one).equals(formOf(other));
    }

    static String formOf(EventSpec kind) {
        return "unit " + unitOf(kind) + ", period " + Text.wordOf(kind.period()) + ", quantity "
                + Text.wordOf(kind.quantity()) + ", cost "
                + Text.wordOf(kind.cost()) + ", point " + Text.wordOf(kind.point()) + ", direction "
                + Text.wordOf(kind.direction()) + ", cover " + Text.wordOf(kind.cover());
    }

    /** Only a unit of energy converts a quantity. */
    private static String unitOf(EventSpec kind) {
        return Unit.named(kind.unit()).isEnergyOrItsRate() ? kind.unit() : "none";
    }

    /** Where the defaults differ it has none, so that each list can put in its own. */
    private static ParameterSpec ofBoth(ParameterSpec old, ParameterSpec now) {
        if (old.isNumber() != now.isNumber() || !old.source().equals(now.source())) {
            throw new Undecided("the parameter " + now.name() + " is of another kind");
        }
        Function<ParameterSpec, Optional<Object>> usual = spec -> Optional.ofNullable(spec.byDefault())
                .map(setting -> setting.number() == null ? setting.value() : Fraction.of(setting.number()));
        return new ParameterSpec(
                now.name(),
                now.about(),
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
                usual.apply(old).equals(usual.apply(now)) ? now.byDefault() : null,
                now.source());
    }
}
