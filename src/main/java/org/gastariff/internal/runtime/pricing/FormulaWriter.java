package org.gastariff.internal.runtime.pricing;

import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Operation;

/** Writes figures as sums for a calculator, with no more brackets than they need. */
public abstract class FormulaWriter implements Figure.Reader<FormulaWriter.Phrase> {
    /** How tightly a phrase holds together. */
    public enum Binding {
        SUM,
        PRODUCT,
        ATOM
    }

    /** A part of a formula. */
    public record Phrase(String text, Binding binding) {
        /** As an operand that must hold together at least so tightly. */
        Phrase within(Binding needed) {
            return binding.compareTo(needed) < 0 || text.startsWith("-") ? atom("(" + text + ")") : this;
        }
    }

    /** As its author would know it, with its words and not one fact's numbers. */
    public static String asWritten(Operation operation, Figure figure) {
        String text = figure.read(new FormulaWriter() {
                    @Override
                    public Phrase call(Figure.Call word) {
                        String names = word.names().isEmpty() ? "" : "(" + String.join(", ", word.names()) + ")";
                        return atom(word.word().spellings().get(0) + names);
                    }
                })
                .text();
        return switch (operation) {
            case LEFT_OUT -> "none";
            case FACTOR -> text;
            case ADD -> "plus " + text;
            case AT_LEAST -> "at least " + text;
            case AT_MOST -> "at most " + text;
            case MUST_EXCEED -> "must exceed " + text;
        };
    }

    protected static Phrase atom(String text) {
        return new Phrase(text, Binding.ATOM);
    }

    @Override
    public Phrase number(Fraction number) {
        return atom(number.toString());
    }

    @Override
    public Phrase written(Figure.Written figure) {
        return figure.text().isEmpty()
                ? number(figure.value())
                : new Phrase(figure.text(), figure.text().contains("/") ? Binding.PRODUCT : Binding.ATOM);
    }

    @Override
    public Phrase faulty(Figure.Faulty figure) {
        return atom("a figure that depends on the input");
    }

    @Override
    public Phrase apply(FigureOperator operator, Phrase left, Phrase right) {
        return switch (operator) {
            case TIMES ->
                new Phrase(
                        left.within(Binding.PRODUCT).text + " × " + right.within(Binding.PRODUCT).text,
                        Binding.PRODUCT);
            case DIVIDED_BY ->
                new Phrase(
                        left.within(Binding.PRODUCT).text + " / " + right.within(Binding.ATOM).text, Binding.PRODUCT);
            case PLUS -> new Phrase(left.text + " + " + right.within(Binding.SUM).text, Binding.SUM);
            case MINUS -> new Phrase(left.text + " - " + right.within(Binding.PRODUCT).text, Binding.SUM);
            case MIN -> atom("min(" + left.text + ", " + right.text + ")");
            case MAX -> atom("max(" + left.text + ", " + right.text + ")");
            case ROUNDED_TO -> atom("round(" + left.text + ", " + right.text + ")");
        };
    }
}
