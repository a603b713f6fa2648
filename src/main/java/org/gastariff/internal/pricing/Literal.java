package org.gastariff.internal.pricing;

import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.table.Numbers;
import org.jspecify.annotations.Nullable;

/** A figure that is known at once. */
public final class Literal extends Figure {
    private static final Pattern WRITTEN = Pattern.compile("(-?\\d+(?:\\.\\d+)?)(?:( ?%)| ?/ ?(0*[1-9]\\d*))?");
    private static final int MOST_REMEMBERED = 10_000;
    private static final Map<String, Literal> PARSED = new ConcurrentHashMap<>();

    private final Fraction value;
    private final @Nullable String written;

    private Literal(Fraction value, @Nullable String written) {
        this.value = value;
        this.written = written;
    }

    static Literal of(long whole) {
        return of(Fraction.of(whole));
    }

    static Literal of(Fraction value) {
        return new Literal(value, null);
    }

    static Literal of(String text) {
        Literal known = PARSED.get(text);
        if (known == null) {
            known = new Literal(parse(text), text);
            if (PARSED.size() < MOST_REMEMBERED) {
                PARSED.put(text, known);
            }
        }
        return known;
    }

    public static boolean isFigure(String text) {
        return WRITTEN.matcher(text).matches();
    }

    public static Fraction parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            throw new BadValue(
                    Text.quoted(text) + " is not a figure",
                    "Write it as \"1.25\", \"80%\" or \"1/12\", with a decimal point and no thousands separator.");
        }
        BigDecimal number = Numbers.standard(parts.group(1));
        if (parts.group(3) != null) {
            return Fraction.of(number).dividedBy(Fraction.of(Numbers.standard(parts.group(3))));
        }
        return Fraction.of(parts.group(2) != null ? number.movePointLeft(2) : number);
    }

    @Override
    Fraction value(Evaluation in) {
        return value;
    }

    @Override
    String formula(Evaluation in) {
        return written != null ? written : value.toString();
    }

    @Override
    int precedence() {
        return written != null && written.contains("/") ? PRODUCT : ATOM;
    }
}
