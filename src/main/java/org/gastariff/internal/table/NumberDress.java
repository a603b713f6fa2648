package org.gastariff.internal.table;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;

/** The ways in which back offices dress a number, undone before its digits are read. */
public final class NumberDress {
    private static final Pattern CURRENCY =
            Pattern.compile("^-?(€|kr\\.?|[A-Z]{3}) ?(?=[-\\d])|(?<=[\\d-]) ?(€|kr\\.?|[A-Z]{3})$");

    private NumberDress() {}

    /** Accounting systems write a minus last. */
    static String signFirst(String written) {
        String text = written.replace('\u2212', '-');
        return text.length() > 1 && text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
    }

    /** For finding a file's decimal mark, where it does not matter which currency a cell is in. */
    static String bare(String written) {
        return signFirst(withoutAnyCurrency(written));
    }

    private static String withoutAnyCurrency(String written) {
        return CURRENCY.matcher(written).replaceFirst(sign -> sign.group().startsWith("-") ? "-" : "");
    }

    /** Throws BadValue if the amount carries the sign of another currency. */
    public static String withoutCurrency(String written, String code) {
        Matcher found = CURRENCY.matcher(written);
        if (found.find()) {
            String sign = requireNonNullElse(found.group(1), found.group(2));
            if (!(sign.equals("€")
                    ? code.equals("EUR")
                    : sign.startsWith("kr") ? code.endsWith("K") : sign.equals(code))) {
                throw new BadValue(Text.quoted(written) + " is not in the row's currency, " + Text.printable(code));
            }
        }
        return withoutAnyCurrency(written);
    }
}
