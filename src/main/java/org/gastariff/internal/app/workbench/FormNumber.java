package org.gastariff.internal.app.workbench;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.lists.WrittenFigure;

/** A number as a person types or pastes it. As in a file, either decimal mark will do, and a doubtful one is refused. */
final class FormNumber {
    private static final Pattern DIGITS = Pattern.compile("[-\u2212+]?\\d[\\d.,'\\h]*");

    /** A price changes by less than this factor, and a thousands separator makes it a thousand. */
    private static final BigDecimal NEAR = BigDecimal.TEN;

    private FormNumber() {}

    /** In the standard form. */
    static String read(String what, String typed) {
        return read(what, typed, "");
    }

    /** The number that it replaces may settle whether 2.645 has decimals. */
    private static String read(String what, String typed, String replaced) {
        String text = Text.cleaned(typed);
        boolean isNumber = DIGITS.matcher(text).matches();
        List<String> readings = Stream.of('.', ',')
                .flatMap(mark -> Stream.ofNullable(isNumber ? Numbers.inStandardForm(text, mark) : null))
                .distinct()
                .sorted(Comparator.comparing(number -> !number.contains(".")))
                .toList();
        if (readings.isEmpty()) {
            throw new BadValue(what + ": " + Text.quoted(typed) + " is not a number");
        }
        if (readings.size() > 1 && !isNear(readings.get(0), replaced)) {
            throw new BadValue(
                    what + ": " + Text.quoted(text) + " is ambiguous, as its mark may set decimals or thousands apart",
                    "Write " + readings.get(1) + " or " + readings.get(0) + "0.");
        }
        return readings.get(0);
    }

    private static boolean isNear(String number, String other) {
        if (!other.matches("-?\\d+(\\.\\d+)?")) {
            return false;
        }
        BigDecimal one = new BigDecimal(number).abs();
        BigDecimal two = new BigDecimal(other).abs();
        return one.max(two).compareTo(one.min(two).multiply(NEAR)) < 0;
    }

    static boolean looksLikeAFigure(String text) {
        return DIGITS.matcher(text.endsWith("%") ? text.substring(0, text.length() - 1) : text)
                .matches();
    }

    static String readIfNumber(String what, String typed) {
        return DIGITS.matcher(typed.strip()).matches() ? read(what, typed) : typed;
    }

    /** A figure as rules write it: a number, a percentage or a fraction. */
    static String figure(String what, String typed, String replaced) {
        String text = Text.cleaned(typed);
        if (text.contains("/") && WrittenFigure.isOne(text)) {
            return text;
        }
        if (replaced.endsWith("%")
                && DIGITS.matcher(text).matches()
                && new BigDecimal(read(what, text, "1")).compareTo(NEAR) >= 0) {
            throw new BadValue(
                    what + ": " + Text.quoted(text) + " lacks the sign of the percentage that it replaces",
                    "Write " + text + "%.");
        }
        return text.endsWith("%")
                ? read(
                                what,
                                text.substring(0, text.length() - 1),
                                replaced.replace("%", "").strip()) + "%"
                : read(what, text, replaced);
    }
}
