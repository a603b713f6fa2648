package org.gastariff.internal.tool.scenarios;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.runtime.engine.Line;

/** A calculation as a person writes it beside an amount, such as {@code 1000 × 1.5 × 50% × 31 / 365}. It knows nothing of the rules. */
public final class HandSum {
    private static final int LONGEST = 500;
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern OPENING = Pattern.compile("(?:[-+−×*/÷()%.\\d ]|round\\(|, \\d\\))+");
    private static final Pattern ARITHMETIC = Pattern.compile("[\\d%)] *[-+−×*/÷] *[-−\\d(]");

    private final String text;
    private int at;

    private HandSum(String text) {
        this.text = text.replace('−', '-').replace('×', '*').replace('÷', '/');
    }

    /** Whether it is more than one number. */
    public static boolean isOne(String text) {
        return ARITHMETIC.matcher(text).find();
    }

    /** Rounded as a line is. Throws BadValue if it is neither a sum nor a number. */
    public static BigDecimal amountOf(String text) {
        var sum = new HandSum(text);
        if (text.length() > LONGEST) {
            throw sum.unreadable();
        }
        Fraction value = sum.sum();
        if (!sum.text.substring(sum.at).isBlank()) {
            throw sum.unreadable();
        }
        return value.rounded(Line.DECIMALS);
    }

    /** The sum with which a comment starts; may be empty. */
    static String opening(String comment) {
        Matcher opening = OPENING.matcher(comment);
        String sum = opening.lookingAt() ? opening.group().replaceFirst("[ .(]+$", "") : "";
        return isOne(sum) ? sum : "";
    }

    static boolean gives(String sum, BigDecimal amount) {
        try {
            return !sum.isEmpty() && amountOf(sum).compareTo(amount) == 0;
        } catch (BadValue prose) {
            return false;
        }
    }

    private Fraction sum() {
        Fraction value = product();
        while (next() == '+' || next() == '-') {
            value = text.charAt(at++) == '+' ? value.plus(product()) : value.minus(product());
        }
        return value;
    }

    private Fraction product() {
        Fraction value = factor();
        while (next() == '*' || next() == '/') {
            value = (text.charAt(at++) == '*' ? FigureOperator.TIMES : FigureOperator.DIVIDED_BY)
                    .apply(value, factor());
        }
        return value;
    }

    private Fraction factor() {
        if (takes('-')) {
            return Fraction.ZERO.minus(factor());
        }
        if (text.startsWith("round(", at)) {
            at += "round(".length();
            Fraction inner = sum();
            int decimals = takes(',') ? Character.digit(next(), 10) : -1;
            at += decimals < 0 ? 0 : 1;
            if (decimals < 0 || !takes(')')) {
                throw unreadable();
            }
            return Fraction.of(inner.rounded(decimals));
        }
        if (takes('(')) {
            Fraction inner = sum();
            if (!takes(')')) {
                throw unreadable();
            }
            return inner;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            throw unreadable();
        }
        at = number.end();
        return Fraction.of(new BigDecimal(number.group()).movePointLeft(takes('%') ? 2 : 0));
    }

    private boolean takes(char sign) {
        boolean there = next() == sign;
        at += there ? 1 : 0;
        return there;
    }

    private char next() {
        while (text.startsWith(" ", at)) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : '\n';
    }

    private BadValue unreadable() {
        return new BadValue(
                Text.quoted(text) + " is neither an amount nor a sum",
                "Write a sum such as 1000 * 1.5 * 50% * 31 / 365.");
    }
}
