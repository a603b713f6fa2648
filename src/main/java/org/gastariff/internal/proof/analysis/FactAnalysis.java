package org.gastariff.internal.proof.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Sample;
import org.gastariff.internal.proof.regions.Search;
import org.gastariff.internal.proof.space.Space;
import org.jspecify.annotations.Nullable;

/** One type of fact of one list: all its inputs, and what the rules make of them. */
final class FactAnalysis {
    final Space space;
    private final PriceList list;
    private final Lazy<Settling> settling;
    private final Map<String, Matching> matchings = new HashMap<>();

    /** Throws Undecided if the rules are beyond it. */
    FactAnalysis(ListModel model, List<Operator> operators, FactType type, Set<Field> alsoToldApart) {
        this.list = model.list();
        this.space = Space.of(model, operators, type, alsoToldApart);
        this.settling = new Lazy<>(() -> settlingOf(model));
    }

    /** Throws Undecided. */
    Settling settling() {
        return settling.get();
    }

    /** Over the same inputs. Other rules over the same tables reuse all that has been matched. */
    Settling settlingOf(ListModel other) {
        Map<String, Matching> known = other.list().equals(list) ? matchings : new HashMap<>();
        return new Settling(
                space,
                other.list(),
                (contract, units) -> new Firings(
                        known.computeIfAbsent(
                                units + contract,
                                unused -> new Matching(
                                        space, units == 0 ? space : space.contract(contract, units), other.list())),
                        other));
    }

    /** Null if it is proved that no input lies in the region. Throws Undecided. */
    @Nullable
    Sample find(Region region, int variation) {
        return Search.inBoth(space.possible(), region, variation);
    }
}
