package org.gastariff.internal.runtime.drools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Relation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Sign;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.runtime.facts.Capacity;
import org.gastariff.internal.runtime.facts.Event;
import org.gastariff.internal.runtime.facts.Excess;
import org.gastariff.internal.runtime.facts.Flow;
import org.gastariff.internal.runtime.facts.Invoice;
import org.gastariff.internal.runtime.facts.Parameter;
import org.gastariff.internal.runtime.facts.Row;
import org.gastariff.internal.runtime.pricing.Price;
import org.gastariff.internal.runtime.pricing.Words;
import org.jspecify.annotations.Nullable;

/**
 * Writes the DRL that Drools compiles, with one rule for each rule of the model. It holds nothing that MVEL could
 * misread: no negation, no arithmetic sign, and no text of the author's but plain words.
 */
public final class Emitter {
    private static final Pattern PLAIN_TEXT = Pattern.compile("[\\p{IsLatin}\\d _.:%+-]*");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9.]+");
    private static final int LONGEST_NAME = 60;
    private static final String HEADER = "package gastariff;\n"
            + Stream.of(
                            Capacity.class,
                            Flow.class,
                            Excess.class,
                            Event.class,
                            Invoice.class,
                            Parameter.class,
                            Row.class,
                            Exact.class,
                            Field.class,
                            Relation.class,
                            Sign.class,
                            Postfix.class,
                            Words.class)
                    .map(type -> "import " + type.getName() + ";\n")
                    .collect(joining())
            + "global " + Price.class.getName() + " price;\n";

    private Emitter() {}

    public static String drlOf(List<RuleModel> rules) {
        var drl = new StringBuilder(HEADER);
        for (int i = 0; i < rules.size(); i++) {
            RuleModel rule = rules.get(i);
            drl.append("\nrule \"").append(nameOf(i, rule)).append("\"\nwhen\n");
            rule.patterns()
                    .forEach(pattern -> drl.append("    ")
                            .append(PatternEmitter.emit(pattern))
                            .append('\n'));
            drl.append("then").append(ConsequenceEmitter.emit(rule)).append("\nend\n");
        }
        return drl.toString();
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
    static String exact(Value value, int within) {
        String single = single(value, within);
        return single != null ? single : "Postfix.of" + steps(value, within).substring(".push".length()) + ".result()";
    }

    /** Null for a value that takes steps. */
    private static @Nullable String single(Value value, int within) {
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

    private static String steps(Value value, int within) {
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

    static String encoded(String text) {
        return "Exact.text(\"" + URLEncoder.encode(text, UTF_8).replace("*", "%2A") + "\")";
    }
}
