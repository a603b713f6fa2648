package org.gastariff.internal.io.notation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Numbers as they are written, where no table has a say. */
public final class Numbers {
    private static final Pattern WITH_POINT = grammar("\\.", ",");
    private static final Pattern WITH_COMMA = grammar(",", "\\.");
    private static final Pattern SHORTENED = Pattern.compile("-?\\d[.,]\\d+E\\+\\d+");
    public static final int LONGEST = 80;

    private Numbers() {}

    private static Pattern grammar(String mark, String grouping) {
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[" + grouping + " '\u2019\u2009]\\d{3})+)";
        return Pattern.compile("[+-]?(?:" + whole + "(?:" + mark + "\\d+)?|" + mark + "\\d+)(?:[eE][+-]?\\d{1,3})?");
    }

    /** A number with a decimal point and no grouping, within the limits. */
    public static BigDecimal standard(String text) {
        BigDecimal number;
        try {
            number = text.length() > LONGEST ? BigDecimal.TEN.pow(LONGEST) : new BigDecimal(text);
        } catch (NumberFormatException malformed) {
            throw notANumber(text);
        }
        if (!isWithinLimits(number)) {
            throw new BadValue(Text.quoted(text) + " is beyond the limit of " + Limits.WHOLE_DIGITS + " digits and "
                    + Limits.DECIMALS + " decimals");
        }
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    /** Whether its text would be read as itself. */
    public static boolean isStandard(BigDecimal number) {
        return number.scale() >= 0 && isWithinLimits(number);
    }

    private static boolean isWithinLimits(BigDecimal number) {
        return (long) number.precision() - number.scale() <= Limits.WHOLE_DIGITS && number.scale() <= Limits.DECIMALS;
    }

    /** Whether a spreadsheet has shortened a long id. */
    public static boolean isShortened(String text) {
        return text.length() > 5 && text.charAt(text.length() - 3) == '+' && hasExponent(text);
    }

    public static boolean hasExponent(String text) {
        return SHORTENED.matcher(text).matches();
    }

    /** Whether the digits are a number with this decimal mark. */
    public static boolean fits(String digits, char mark) {
        return (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(digits).matches();
    }

    /** The number with this decimal mark in the standard form, or null if it is none so. */
    public static @Nullable String inStandardForm(String written, char mark) {
        String text = NumberAffixes.of(written).digits();
        return text.length() <= LONGEST && fits(text, mark) ? withMark(text, mark) : null;
    }

    public static String withMark(String text, char mark) {
        var digits = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                digits.append('.');
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                digits.append(c);
            }
        }
        return digits.toString();
    }

    /** The decimal mark that the number shows, if it fits only one. */
    public static @Nullable Character onlyMarkOf(String written) {
        if (written.length() > LONGEST || (written.indexOf('.') < 0 && written.indexOf(',') < 0)) {
            return null;
        }
        String text = NumberAffixes.of(written).digits();
        boolean point = fits(text, '.');
        if (point == fits(text, ',')) {
            return null;
        }
        return point ? '.' : ',';
    }

    public static BadValue notANumber(String text) {
        return new BadValue(Text.quoted(text) + " is not a number", "Write digits only, such as 1500 or 1500.25.");
    }
}
