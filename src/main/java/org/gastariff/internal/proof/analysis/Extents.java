package org.gastariff.internal.proof.analysis;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Range;
import org.gastariff.internal.proof.regions.Diagram;
import org.jspecify.annotations.Nullable;

/** Tells whether a figure can leave its term's range through the rules' own fault. */
final class Extents {
    private final PriceList list;
    private final List<Product> products;
    private final Function<String, Collection<Diagram<Firings.Said>>> termsOfValue;

    Extents(PriceList list, List<Product> products, Function<String, Collection<Diagram<Firings.Said>>> termsOfValue) {
        this.list = list;
        this.products = products;
        this.termsOfValue = termsOfValue;
    }

    boolean mayLeave(Range range, Worth worth) {
        Extent extent = of(worth.makeUp(), Set.of());
        return extent != null && !extent.liesIn(range);
    }

    private @Nullable Extent of(Object makeUp, Set<String> underWay) {
        return Extent.of(makeUp, named -> switch (named.word()) {
            case PARAMETER -> ofDefault(list.parameter(named.names().get(0)).byDefault());
            case VALUE -> ofValue(named.names().get(0), underWay);
            default -> Extent.ofProducts(products);
        });
    }

    private static @Nullable Extent ofDefault(@Nullable ParameterValue usual) {
        BigDecimal number = usual == null ? null : usual.number();
        return number == null ? null : new Extent(Fraction.of(number), Fraction.of(number));
    }

    private @Nullable Extent ofValue(String name, Set<String> underWay) {
        Set<String> deeper = new HashSet<>(underWay);
        boolean alwaysRestsOnInput = !deeper.add(name)
                || termsOfValue.apply(name).stream()
                        .flatMap(term -> term.values().stream())
                        .filter(said -> said.operation() != Operation.LEFT_OUT)
                        .allMatch(said -> of(said.worth().makeUp(), deeper) == null);
        return alwaysRestsOnInput ? null : Extent.any();
    }
}
