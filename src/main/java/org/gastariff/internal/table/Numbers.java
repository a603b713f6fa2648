package org.gastariff.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Reads one table's numbers. The whole table has one decimal mark; where nothing shows which, it is not guessed. */
public final class Numbers {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
    private static final Pattern WITH_POINT = grammar("\\.", ",");
    private static final Pattern WITH_COMMA = grammar(",", "\\.");
    private static final Pattern SHORTENED = Pattern.compile("-?\\d[.,]\\d+E\\+\\d+");
    private static final int LONGEST = 80;

    private final Table table;
    private final Notices notices;
    private final Lazy<Optional<Table.Survey<Character>>> mark;

    Numbers(Table table, @Nullable Character stated, Notices notices) {
        this.table = table;
        this.notices = notices;
        this.mark = new Lazy<>(() -> stated != null
                ? Optional.of(new Table.Survey<>(stated, "--decimal"))
                : table.survey(table.schema().numbers(), Numbers::onlyMarkOf).or(this::markOfDelimiter));
    }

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
        if ((long) number.precision() - number.scale() > Limits.WHOLE_DIGITS || number.scale() > Limits.DECIMALS) {
            throw new BadValue(Text.quoted(text) + " is beyond the limit of " + Limits.WHOLE_DIGITS + " digits and "
                    + Limits.DECIMALS + " decimals");
        }
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    BigDecimal parse(String written) {
        String text = NumberDress.signFirst(written);
        if (text.length() > LONGEST || WHOLE.matcher(text).matches()) {
            return standard(text);
        }
        boolean point = WITH_POINT.matcher(text).matches();
        boolean comma = WITH_COMMA.matcher(text).matches();
        if (!point && !comma) {
            throw notANumber(written);
        }
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return withMark(text, '.');
        }
        // A delimiter speaks only for its own mark: 1.500 between semicolons may well be fifteen hundred.
        Table.Survey<Character> decided = mark.get()
                .filter(survey -> !survey.evidence().isEmpty() || text.indexOf(survey.finding()) >= 0)
                .orElseThrow(() -> new BadValue(
                        Text.quoted(written) + " may be "
                                + withMark(text, '.').stripTrailingZeros().toPlainString()
                                + " or "
                                + withMark(text, ',').stripTrailingZeros().toPlainString()
                                + ", and no other number in the file shows its decimal mark",
                        "Say which with --decimal point or --decimal comma."));
        if (decided.finding() == '.' ? !point : !comma) {
            throw new BadValue(
                    Text.quoted(written) + " does not fit the decimal mark '" + decided.finding() + "' shown by "
                            + decided.evidence(),
                    "Write all numbers of a file in one way.");
        }
        if (SHORTENED.matcher(text).matches()) {
            notices.add(
                    Place.of(table.name()),
                    "numbers with an exponent, as in 1.23457E+06, are taken as written. A spreadsheet that saved them so may have dropped digits");
        }
        return withMark(text, decided.finding());
    }

    private static BigDecimal withMark(String text, char mark) {
        var digits = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                digits.append('.');
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                digits.append(c);
            }
        }
        return standard(digits.toString());
    }

    private static @Nullable Character onlyMarkOf(String written) {
        if (written.length() > LONGEST || (written.indexOf('.') < 0 && written.indexOf(',') < 0)) {
            return null;
        }
        String text = NumberDress.bare(written);
        boolean point = WITH_POINT.matcher(text).matches();
        if (point == WITH_COMMA.matcher(text).matches()) {
            return null;
        }
        return point ? '.' : ',';
    }

    /** Commas between cells go with a decimal point, and semicolons with a decimal comma, if no number disagrees. */
    private Optional<Table.Survey<Character>> markOfDelimiter() {
        char delimiter = table.header().sheet().delimiter();
        char usual = delimiter == ',' ? '.' : ',';
        char other = delimiter == ',' ? ',' : '.';
        Function<String, @Nullable Boolean> usesOther = text -> (text.indexOf(other) >= 0
                        && WITH_POINT.matcher(NumberDress.bare(text)).matches())
                ? Boolean.TRUE
                : null;
        if ((delimiter != ',' && delimiter != ';')
                || table.survey(table.schema().numbers(), usesOther).isPresent()) {
            return Optional.empty();
        }
        if (delimiter == ';') {
            notices.add(
                    Place.of(table.name()),
                    "the comma in the numbers of " + table.name() + " is read as the decimal mark, as semicolons"
                            + " separate the cells; --decimal point says otherwise");
        }
        return Optional.of(new Table.Survey<>(usual, ""));
    }

    private static BadValue notANumber(String text) {
        return new BadValue(Text.quoted(text) + " is not a number", "Write digits only, such as 1500 or 1500.25.");
    }
}
