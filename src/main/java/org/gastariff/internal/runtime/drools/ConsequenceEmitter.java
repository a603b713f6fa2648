package org.gastariff.internal.runtime.drools;

import static java.util.stream.Collectors.joining;

import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;

/** Writes a rule's actions as calls on the global {@code price}. */
final class ConsequenceEmitter implements Formula.Translation<String> {
    private static final int OUTSIDE_ANY_PATTERN = -1;

    private final Emitter emitter;

    ConsequenceEmitter(Emitter emitter) {
        this.emitter = emitter;
    }

    String emit(RuleModel rule) {
        String fact = Emitter.variableOf(rule.subject().index());
        var code = new StringBuilder();
        String open = "";
        for (Action action : rule.actions()) {
            if (action instanceof Action.Verdict verdict) {
                Value text = verdict.text();
                code.append("\n    price.say(Action.Kind." + verdict.kind().name() + ", " + fact + ", "
                        + (text == null ? "\"\"" : text(text)) + ");");
                open = "";
                continue;
            }
            Action.Target target = action instanceof Action.Term term ? term.target() : ((Action.Note) action).target();
            String opening =
                    "\n    price." + (target.isCharge() ? "of(" : "value(") + fact + ", " + text(target.name()) + ")";
            if (opening.equals(open)) {
                code.setLength(code.length() - 1);
            } else {
                code.append(opening);
            }
            code.append("\n        ").append(callOf(action)).append(';');
            open = opening;
        }
        return code.toString();
    }

    private String callOf(Action action) {
        if (action instanceof Action.Term term) {
            Formula figure = term.figure();
            return ".set(Operation." + term.operation().name() + ", " + text(term.name()) + ", "
                    + (figure == null ? "Figures.NONE" : figure.translate(this)) + ")";
        }
        return ".notice(" + text(((Action.Note) action).text()) + ")";
    }

    @Override
    public String written(Value text) {
        return "Figures.written(" + text(text) + ")";
    }

    @Override
    public String named(Formula.Named named) {
        String opening = named.word().nature() == Word.Nature.TABLE
                ? "Figures.cell(" + Emitter.variableOf(named.pattern())
                : "Figures.word(Word." + named.word().name();
        return opening
                + named.arguments().stream().map(name -> ", " + text(name)).collect(joining()) + ")";
    }

    @Override
    public String decimals(Value count) {
        return "Figures.decimals(" + emitter.exact(count, OUTSIDE_ANY_PATTERN) + ")";
    }

    @Override
    public String step(String left, FigureOperator operator, String right) {
        return left + ".then(FigureOperator." + operator.name() + ", " + right + ")";
    }

    private String text(Value text) {
        String fixed = text.fixedText();
        return fixed != null ? emitter.string(fixed) : emitter.exact(text, OUTSIDE_ANY_PATTERN) + ".asText()";
    }
}
