package org.gastariff.internal.lists;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Numbers;

/** A figure as rules, tables and ranges write it: 1.25, 80% or 1/12. */
public final class WrittenFigure {
    private static final Pattern FORM = Pattern.compile("(-?\\d+(?:\\.\\d+)?)(?:( ?%)| ?/ ?(0*[1-9]\\d*))?");

    private WrittenFigure() {}

    public static boolean isOne(String text) {
        return FORM.matcher(text).matches();
    }

    public static Fraction parse(String text) {
        Matcher parts = FORM.matcher(text);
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
}
