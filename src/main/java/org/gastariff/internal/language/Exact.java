package org.gastariff.internal.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.lists.WrittenFigure;
import org.jspecify.annotations.Nullable;

/**
 * A value in a condition: an exact number, a text, a truth or a booking's options. The emitted DRL and every other reader
 * of the model compute with it, through Sign and Relation, so that arithmetic has one meaning.
 */
public final class Exact {
    /** No number: an empty cell, or a parameter that is not one. It is neither above, below nor equal to anything. */
    public static final Exact ABSENT = new Exact(Optional.empty());

    private static final int MOST_REMEMBERED = 10_000;
    private static final Map<String, Exact> NUMBERS = new ConcurrentHashMap<>();

    private final Object content;

    /** What cannot be worked out, such as a division by zero. A run stops if a rule's firing depends on it. */
    public record Undefined(String reason, String fix) {}

    private Exact(Object content) {
        this.content = content;
    }

    public static Exact of(Fraction number) {
        return new Exact(number);
    }

    public static Exact of(long whole) {
        return of(Fraction.of(whole));
    }

    public static Exact of(String text) {
        return new Exact(text);
    }

    public static Exact of(boolean truth) {
        return new Exact(truth);
    }

    public static Exact ofOptions(List<String> options) {
        return new Exact(options);
    }

    public static Exact undefined(String reason, String fix) {
        return new Exact(new Undefined(reason, fix));
    }

    /** For emitted DRL: a number in the form of {@link Fraction#exactText()}. */
    public static Exact number(String exactText) {
        Exact known = NUMBERS.get(exactText);
        if (known == null) {
            String[] parts = (exactText + "/1").split("/", -1);
            known = of(Fraction.of(new BigDecimal(parts[0])).dividedBy(Fraction.of(new BigDecimal(parts[1]))));
            if (NUMBERS.size() < MOST_REMEMBERED) {
                NUMBERS.put(exactText, known);
            }
        }
        return known;
    }

    /** For emitted DRL: a text in URL encoding, which no parser on the way can take for anything else. */
    public static Exact text(String encoded) {
        return of(URLDecoder.decode(encoded, UTF_8));
    }

    public static Exact truth(boolean truth) {
        return of(truth);
    }

    public @Nullable Fraction fraction() {
        return content instanceof Fraction number ? number : null;
    }

    public @Nullable Undefined problem() {
        return content instanceof Undefined problem ? problem : null;
    }

    public boolean isText() {
        return content instanceof String;
    }

    boolean isAbsent() {
        return content instanceof Optional;
    }

    boolean holdsItem(Exact item) {
        return content instanceof List<?> options ? options.contains(item.asText()) : asText().contains(item.asText());
    }

    /** Throws BadValue if it is undefined. */
    public String asText() {
        if (content instanceof Undefined problem) {
            throw new BadValue(problem.reason, problem.fix);
        }
        return content instanceof Fraction number
                ? number.approximately().toPlainString()
                : isAbsent() ? "" : content.toString();
    }

    /** Throws BadValue unless it is a count of decimals. */
    public int asDecimals() {
        if (!(content instanceof Fraction number)
                || !number.isWhole()
                || number.signum() < 0
                || number.compareTo(Fraction.of(Limits.DECIMALS)) > 0) {
            throw new BadValue(
                    "a figure can be rounded to between 0 and " + Limits.DECIMALS + " decimals",
                    "Give a whole number.");
        }
        return number.rounded(0).intValueExact();
    }

    /** The number that a cell holds. */
    public Exact asNumber() {
        if (!(content instanceof String text)) {
            return this;
        }
        try {
            return text.isEmpty()
                    ? ABSENT
                    : of(WrittenFigure.isOne(text) ? WrittenFigure.parse(text) : Fraction.of(Numbers.standard(text)));
        } catch (BadValue problem) {
            return undefined(problem.reason(), "Correct the cell, or add a condition that leaves its row out.");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exact that && content.equals(that.content);
    }

    @Override
    public int hashCode() {
        return content.hashCode();
    }

    /** For people. */
    @Override
    public String toString() {
        if (content instanceof Undefined problem) {
            return "undefined, as " + problem.reason;
        }
        return isText() ? "\"" + content + "\"" : isAbsent() ? "no number" : content.toString();
    }
}
