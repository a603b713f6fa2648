package org.gastariff.internal.runtime.drools;

import java.util.StringJoiner;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;

/** Writes a rule's actions as calls on the global {@code price}. */
final class ConsequenceEmitter {
    private static final int OUTSIDE_ANY_PATTERN = -1;

    private ConsequenceEmitter() {}

    static String emit(RuleModel rule) {
        String fact = Emitter.variableOf(rule.subject().index());
        var code = new StringBuilder();
        Action.Target open = null;
        for (Action action : rule.actions()) {
            if (action instanceof Action.Verdict verdict) {
                Value text = verdict.text();
                code.append("\n    price." + verdict.kind().word() + "(" + fact
                        + (text == null ? "" : ", " + text(text)) + ");");
                open = null;
                continue;
            }
            Action.Target target = action instanceof Action.Term term ? term.target() : ((Action.Note) action).target();
            if (open != null
                    && target.isCharge() == open.isCharge()
                    && text(target.name()).equals(text(open.name()))) {
                code.setLength(code.length() - 1);
            } else {
                code.append("\n    price." + (target.isCharge() ? "of(" : "value(") + fact + ", " + text(target.name())
                        + ")");
            }
            code.append(step(action)).append(';');
            open = target;
        }
        return code.toString();
    }

    private static String step(Action action) {
        if (action instanceof Action.Term term) {
            Formula figure = term.figure();
            return "." + term.operation().word() + "(" + text(term.name())
                    + (figure == null ? "" : ", " + figure(figure)) + ")";
        }
        return ".notice(" + text(((Action.Note) action).text()) + ")";
    }

    private static String figure(Formula formula) {
        if (formula instanceof Formula.Written written) {
            return "Words.figure(" + text(written.text()) + ")";
        }
        if (formula instanceof Formula.Step step) {
            return figure(step.left()) + "." + step.method() + "(" + figure(step.right()) + ")";
        }
        if (formula instanceof Formula.Rounded rounded) {
            return figure(rounded.figure()) + ".roundedTo(" + Emitter.exact(rounded.decimals(), OUTSIDE_ANY_PATTERN)
                    + ".asDecimals())";
        }
        var named = (Formula.Named) formula;
        var call = new StringJoiner(", ", "Words." + named.word().word() + "(", ")");
        if (named.word() == Word.CELL || named.word() == Word.POINT_FIGURE) {
            call.add(Emitter.variableOf(named.pattern()));
        }
        named.arguments().forEach(argument -> call.add(text(argument)));
        return call.toString();
    }

    private static String text(Value text) {
        String fixed = text.fixedText();
        return fixed != null ? string(fixed) : Emitter.exact(text, OUTSIDE_ANY_PATTERN) + ".asText()";
    }

    /** An expression of the type String. */
    static String string(String text) {
        return Emitter.isPlain(text) ? '"' + text + '"' : Emitter.encoded(text) + ".asText()";
    }
}
