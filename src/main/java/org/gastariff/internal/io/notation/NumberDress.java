package org.gastariff.internal.io.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which back offices dress a number, undone before its digits are read. */
public record NumberDress(String digits, String unit) {
    private static final Pattern UNIT_FIRST = Pattern.compile("([-(]?) ?([€£]|kr\\.?|[A-Z]{3}) ?([-(]?[\\d.,].*)");
    private static final Pattern UNIT_LAST =
            Pattern.compile("(.*?[\\d)-]) ?((?![eE][+-]?\\d)[\\p{L}€£][\\p{L}\\d€³/() .]*?)([)-]?)");
    private static final int LONGEST = 120;

    public static NumberDress of(String written) {
        String text = written.replace('\u2212', '-').replace('\u2013', '-');
        if (text.isEmpty()
                || text.length() > LONGEST
                || (isDigit(text.charAt(0)) && isDigit(text.charAt(text.length() - 1)) && text.indexOf('m') < 0)) {
            return new NumberDress(text, "");
        }
        Matcher first = UNIT_FIRST.matcher(text);
        Matcher last = UNIT_LAST.matcher(text);
        if (first.matches()) {
            return new NumberDress(signFirst(first.group(1) + first.group(3)), first.group(2));
        }
        return last.matches()
                ? new NumberDress(
                        signFirst(last.group(1) + last.group(3)), last.group(2).strip())
                : new NumberDress(signFirst(text), "");
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Accounting systems write a minus last, or brackets around the number. */
    private static String signFirst(String text) {
        if (text.length() > 2 && text.startsWith("(") && text.endsWith(")")) {
            return "-" + text.substring(1, text.length() - 1).strip();
        }
        return text.length() > 1 && text.endsWith("-")
                ? "-" + text.substring(0, text.length() - 1).strip()
                : text;
    }
}
