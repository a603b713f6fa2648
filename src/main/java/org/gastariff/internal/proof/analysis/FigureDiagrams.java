package org.gastariff.internal.proof.analysis;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.runtime.facts.Row;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Figures;
import org.jspecify.annotations.Nullable;

/** The figures that one match of a rule gives, for all inputs. It makes them as the emitted DRL does. */
record FigureDiagrams(Matching matching, Map<Integer, Object> bound) implements Formula.Translation<Diagram<Figure>> {
    private Diagrams diagrams() {
        return matching.space().diagrams();
    }

    /** An undefined name is no name of the list either, so it fails in the same place. */
    static String nameIn(Object text) {
        if (!(text instanceof Exact known)) {
            throw Algebra.opaque();
        }
        return known.problem() == null ? known.asText() : known.toString();
    }

    private Diagram<Figure> from(Value value, Function<Exact, Figure> known, String risk) {
        return diagrams()
                .map(
                        matching.valueOf(value, bound),
                        each -> each instanceof Exact exact
                                ? known.apply(exact)
                                : new Figure.Faulty(risk, "", each, Figure.Failing.PERHAPS));
    }

    @Override
    public Diagram<Figure> written(Value text) {
        return from(text, known -> Figures.written(nameIn(known)), "a text is no figure");
    }

    @Override
    public Diagram<Figure> decimals(Value count) {
        return from(count, Figures::decimals, "it rounds to a number of decimals that cannot be");
    }

    @Override
    public Diagram<Figure> step(Diagram<Figure> left, FigureOperator operator, Diagram<Figure> right) {
        return diagrams().combine(left, right, (a, b) -> a.then(operator, b));
    }

    @Override
    public Diagram<Figure> named(Formula.Named named) {
        Diagram<List<String>> names = diagrams().constant(List.of());
        for (Value argument : named.arguments()) {
            names = diagrams()
                    .combine(
                            names,
                            matching.valueOf(argument, bound),
                            (before, next) -> Stream.concat(before.stream(), Stream.of(nameIn(next)))
                                    .toList());
        }
        return diagrams()
                .expand(
                        names,
                        given -> named.word().nature() == Word.Nature.TABLE
                                ? cell(bound.get(named.pattern()), given.get(0))
                                : diagrams().constant(new Figure.Call(named.word(), given)));
    }

    private Diagram<Figure> cell(@Nullable Object owner, String column) {
        return owner instanceof Row row
                ? diagrams().constant(Figures.cell(row, column))
                : diagrams()
                        .map(
                                matching.bySite(List.of(Word.POINT_FIGURE, column), fact -> Figures.cell(fact, column)),
                                Figure.class::cast);
    }
}
