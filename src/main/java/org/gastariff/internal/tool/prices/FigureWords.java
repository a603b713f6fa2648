package org.gastariff.internal.tool.prices;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.PlainWords;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.analysis.Provision;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.FormulaWriter;

/** Writes figures for readers: the vocabulary in plain words, and parameters by their values where they have one. */
final class FigureWords extends FormulaWriter implements Formula.Translation<FormulaWriter.Phrase> {
    private final PriceList list;
    private final Map<String, String> settings;

    FigureWords(PriceList list, Map<String, String> settings) {
        this.list = list;
        this.settings = settings;
    }

    /** Empty if it has none. */
    String valueOf(ParameterSpec parameter) {
        ParameterValue usual = parameter.byDefault();
        return settings.getOrDefault(parameter.name(), usual == null ? "" : usual.value());
    }

    /** A table's figures are elsewhere. */
    Phrase of(Provision provision) {
        if (provision.worth() instanceof Provision.Single single) {
            return of(single.figure(), provision);
        }
        return provision.worth() instanceof Provision.ByPoint own
                ? own.formula().translate(this)
                : atom("as in its table");
    }

    /** A share that the rule works out, such as 100% - 75%, is shown in percent. */
    Phrase of(Figure figure, Provision provision) {
        return figure instanceof Figure.Written share
                        && share.text().isEmpty()
                        && provision.term().unit().isEmpty()
                        && share.value().signum() > 0
                        && share.value().compareTo(Fraction.ONE) < 0
                ? atom(share.value().times(Fraction.of(100)) + "%")
                : figure.read(this);
    }

    @Override
    public Phrase call(Figure.Call call) {
        ParameterSpec parameter =
                call.word() == Word.PARAMETER ? list.parameter(call.names().get(0)) : null;
        if (parameter != null
                && !parameter.isWhenBooked()
                && !valueOf(parameter).isEmpty()) {
            return atom(valueOf(parameter));
        }
        String words = PlainWords.of(call.word(), call.names());
        return new Phrase(words, words.contains(" / ") ? Binding.PRODUCT : Binding.ATOM);
    }

    @Override
    public Phrase apply(FigureOperator operator, Phrase left, Phrase right) {
        return switch (operator) {
            case TIMES, DIVIDED_BY, PLUS, MINUS -> super.apply(operator, left, right);
            case MIN -> new Phrase("the lower of " + left.text() + " and " + right.text(), Binding.SUM);
            case MAX -> new Phrase("the higher of " + left.text() + " and " + right.text(), Binding.SUM);
            case ROUNDED_TO -> new Phrase(left.text() + ", rounded to " + right.text() + " decimals", Binding.SUM);
        };
    }

    @Override
    public Phrase written(Value text) {
        return atom(requireNonNullElse(text.fixedText(), "a figure that depends on the case"));
    }

    @Override
    public Phrase named(Formula.Named word) {
        List<String> names = word.arguments().stream()
                .map(name -> requireNonNullElse(name.fixedText(), "own figure"))
                .toList();
        return call(new Figure.Call(word.word(), names));
    }

    @Override
    public Phrase decimals(Value count) {
        return atom(count.at().oneLine());
    }

    @Override
    public Phrase step(Phrase left, FigureOperator operator, Phrase right) {
        return apply(operator, left, right);
    }
}
