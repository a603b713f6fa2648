package org.gastariff.internal.io.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The signs, brackets and units around a number, taken off before its digits are read. */
public record NumberAffixes(String digits, String unit) {
    private static final Pattern UNIT_FIRST =
            Pattern.compile("([-(]?) ?([€£]|kr\\.?|[A-Z]{3}(?:\\.(?= |\\d+[.,]\\d))?) ?([-(]?[\\d.,].*)");
    private static final Pattern UNIT_LAST =
            Pattern.compile("(.*?[\\d)-]) ?((?![eE][+-]?\\d)[\\p{L}€£][\\p{L}\\d€³/() .]*?)([)-]?)");
    private static final int LONGEST = 120;

    public static NumberAffixes of(String written) {
        String text = written.replace('\u2212', '-').replace('\u2013', '-');
        if (text.isEmpty()
                || text.length() > LONGEST
                || (isDigit(text.charAt(0)) && isDigit(text.charAt(text.length() - 1)) && text.indexOf('m') < 0)) {
            return new NumberAffixes(text, "");
        }
        Matcher first = UNIT_FIRST.matcher(text);
        Matcher last = UNIT_LAST.matcher(text);
        if (first.matches()) {
            return new NumberAffixes(signFirst(first.group(1) + first.group(3)), first.group(2));
        }
        return last.matches()
                ? new NumberAffixes(
                        signFirst(last.group(1) + last.group(3)), last.group(2).strip())
                : new NumberAffixes(signFirst(text), "");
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
