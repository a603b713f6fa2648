package org.gastariff.internal.runtime.drools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Pattern;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Sign;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.pricing.Figures;
import org.gastariff.internal.runtime.pricing.Price;
import org.jspecify.annotations.Nullable;

/**
 * Writes the DRL that Drools compiles, with one rule for each rule of the model. It holds nothing that MVEL could
 * misread: no negation, no arithmetic sign, and no text of the author's but plain words.
 */
public final class Emitter {
    private static final Pattern PLAIN_TEXT = Pattern.compile("[\\p{IsLatin}\\d _.:%+-]*");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9.]+");
    private static final int LONGEST_NAME = 60;
    private static final List<Class<?>> CALLED = List.of(
            Action.class,
            Exact.class,
            Field.class,
            FigureOperator.class,
            Figures.class,
            Operation.class,
            Postfix.class,
            Relation.class,
            Sign.class,
            Word.class);

    /** Whether names and texts stand as their author wrote them, which Drools' parsers could misread. */
    private final boolean forPeople;

    private Emitter(boolean forPeople) {
        this.forPeople = forPeople;
    }

    public static String drlOf(List<RuleModel> rules) {
        return new Emitter(false).emit(rules);
    }

    /** The same DRL for reading: each rule has its own name and place, and its texts are not encoded. */
    public static String readable(ListModel model) {
        return "// What Drools runs for " + model.list()
                + ", but for the rules' names and texts, which it is given encoded.\n// It calls gastariff's classes, and runs only there. Edit the list's own files, not this.\n"
                + new Emitter(true).emit(model.models());
    }

    private String emit(List<RuleModel> rules) {
        var drl = new StringBuilder("package gastariff;\n");
        for (FactType type : FactType.values()) {
            drl.append("import " + Fact.class.getPackageName() + "." + type + ";\n");
        }
        CALLED.forEach(type -> drl.append("import " + type.getName() + ";\n"));
        drl.append("global " + Price.class.getName() + " price;\n");
        for (int i = 0; i < rules.size(); i++) {
            RuleModel rule = rules.get(i);
            drl.append(
                            forPeople
                                    ? "\n// " + rule.at().place().file() + ":"
                                            + rule.at().line() + "\nrule " + quoted(rule.name())
                                    : "\nrule \"" + nameOf(i, rule) + "\"")
                    .append("\nwhen\n");
            rule.patterns()
                    .forEach(pattern -> drl.append("    ")
                            .append(new PatternEmitter(this, pattern).emit())
                            .append('\n'));
            drl.append("then").append(new ConsequenceEmitter(this).emit(rule)).append("\nend\n");
        }
        return drl.toString();
    }

    private static String quoted(String text) {
        return '"' + Text.printable(text.replace("\"", "\\\"")) + '"';
    }

    /** An expression of the type String. */
    String string(String text) {
        return forPeople ? quoted(text) : isPlain(text) ? '"' + text + '"' : encoded(text) + ".asText()";
    }

    /** Names become class names, where two that differ only in punctuation would collide but for the position. */
    static String nameOf(int position, RuleModel rule) {
        String name = rule.name().substring(0, Math.min(rule.name().length(), LONGEST_NAME));
        return "r" + position + " " + NOT_IN_A_NAME.matcher(name).replaceAll(" ");
    }

    static String variableOf(int pattern) {
        return "$p" + pattern;
    }

    static boolean isPlain(String text) {
        return PLAIN_TEXT.matcher(text).matches();
    }

    /** An expression of the type Exact. Inside the pattern {@code within}, its own fact is {@code this}. */
    String exact(Value value, int within) {
        String single = single(value, within);
        return single != null ? single : "Postfix.of" + steps(value, within).substring(".push".length()) + ".result()";
    }

    /** Null for a value that takes steps. */
    private @Nullable String single(Value value, int within) {
        Exact fixed = value.fixed();
        if (fixed != null && fixed.problem() == null) {
            Fraction number = fixed.fraction();
            return number != null
                    ? "Exact.number(\"" + number.exactText() + "\")"
                    : value.type() == Type.TRUTH ? "Exact.truth(" + fixed.asText() + ")" : encoded(fixed.asText());
        }
        return value instanceof Value.Read read && read.column() == null
                ? "Field." + read.field().name() + ".of(" + ownerOf(read, within) + ")"
                : null;
    }

    private String steps(Value value, int within) {
        String single = single(value, within);
        if (single != null) {
            return ".push(" + single + ")";
        }
        String operands =
                value.operands().stream().map(operand -> steps(operand, within)).collect(joining());
        if (value instanceof Value.Read read) {
            return operands + ".cell(Field." + read.field().name() + ", " + ownerOf(read, within) + ")";
        }
        return operands
                + (value instanceof Value.Computed computed
                        ? ".apply(Sign." + computed.sign().name() + ")"
                        : ".asNumber()");
    }

    private static String ownerOf(Value.Read read, int within) {
        return read.pattern() == within ? "this" : variableOf(read.pattern());
    }

    private String encoded(String text) {
        return forPeople
                ? "Exact.text(" + quoted(text) + ")"
                : "Exact.text(\"" + URLEncoder.encode(text, UTF_8).replace("*", "%2A") + "\")";
    }
}
