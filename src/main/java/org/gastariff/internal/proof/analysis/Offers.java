package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.proof.space.FieldValues;
import org.gastariff.internal.proof.space.Space;

/** Finds inputs that a list prices, and that use one thing which it offers. */
public final class Offers {
    private final ListModel model;
    private final List<Operator> operators;
    private final Map<FactType, FactAnalysis> studies = new EnumMap<>(FactType.class);

    public Offers(ListModel model, List<Operator> operators) {
        this.model = model;
        this.operators = operators;
    }

    public Optional<Example> anyBooking(int variation) {
        return find(FactType.CAPACITY, variation, space -> space.diagrams().all());
    }

    public Optional<Example> at(Point point, int variation) {
        return find(FactType.CAPACITY, variation, space -> space.at(point));
    }

    /** Of a capacity type, product, option or kind of event. */
    public Optional<Example> with(Field field, String value, int variation) {
        return find(
                field == Field.KIND ? FactType.EVENT : FactType.CAPACITY,
                variation,
                space -> new Region(
                        space.diagrams(),
                        space.diagrams()
                                .expand(
                                        space.field(field),
                                        has -> has instanceof FieldValues.Options options
                                                ? requireNonNull(
                                                                options.byName().get(value))
                                                        .diagram()
                                                : space.diagrams().constant(has.equals(Exact.of(value))))));
    }

    private Optional<Example> find(FactType type, int variation, Function<Space, Region> wanted) {
        try {
            if (!Space.exists(model, type)) {
                return Optional.empty();
            }
            FactAnalysis study = studies.computeIfAbsent(
                    type, unused -> new FactAnalysis(model, operators, type, Set.of(Field.PRODUCT)));
            return Optional.ofNullable(study.find(study.settling().settled.and(wanted.apply(study.space)), variation))
                    .map(study.space::exampleOf);
        } catch (Undecided tooLarge) {
            return Optional.empty();
        }
    }
}
