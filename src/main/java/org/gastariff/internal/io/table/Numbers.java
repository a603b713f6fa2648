package org.gastariff.internal.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.NumberAffixes;
import org.gastariff.internal.io.notation.Unit;
import org.jspecify.annotations.Nullable;

/** Reads one table's numbers. The whole table has one decimal mark; where nothing shows which, it is not guessed. */
public final class Numbers {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
    private static final Pattern WITH_POINT = grammar("\\.", ",");
    private static final Pattern WITH_COMMA = grammar(",", "\\.");
    private static final Pattern SHORTENED = Pattern.compile("-?\\d[.,]\\d+E\\+\\d+");
    private static final Pattern GERMAN_DATE = Pattern.compile("\\d\\d?\\.\\d\\d?\\.\\d\\d");
    private static final String BY_GERMAN_DATES = "the headings, semicolons and the date ";
    private static final int LONGEST = 80;

    private static final Pattern ROUND_THOUSANDS = Pattern.compile(".*\\.\\d00");
    private static final BigDecimal NOTHING = new BigDecimal("1E-9");
    private static final BigDecimal NEARLY_NOTHING = new BigDecimal("1E-7");
    private static final int DIGITS_OF_NOISE = 10;

    private final Table table;
    private final Lazy<Optional<Table.Survey<Character>>> mark;

    Numbers(Table table) {
        this.table = table;
        Character stated = table.header().notation().decimalMark();
        this.mark = new Lazy<>(() -> stated != null
                ? Optional.of(new Table.Survey<>(stated, "the settings"))
                : table.survey(table.schema().numbers(), Numbers::onlyMarkOf)
                        .or(this::markOfGermanExcel)
                        .or(this::markOfDelimiter));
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

    /** A cell's number, with any unit that stands in the cell. A typed cell has the standard form. */
    Measure measure(String written, boolean typed) {
        if (!table.sheet().isFile()) {
            return new Measure(standard(written), null);
        }
        NumberAffixes affixes = NumberAffixes.of(written);
        Unit unit = affixes.unit().isEmpty() ? null : Unit.named(affixes.unit());
        if (unit != null && unit.kind() == Unit.Kind.OTHER && unit.per() == Unit.Per.OTHER) {
            if (!affixes.unit().matches("[A-Z]{3}")) {
                throw notANumber(written);
            }
            unit = new Unit(affixes.unit(), Unit.Kind.MONEY, 0, Unit.Per.NOTHING, affixes.unit());
        }
        return new Measure(typed ? withoutResidue(affixes.digits()) : parse(affixes.digits(), written), unit);
    }

    /** A subtraction in a spreadsheet leaves such things as 5.55E-17 for zero. */
    private BigDecimal withoutResidue(String digits) {
        if (digits.contains("E-") || digits.contains("e-") || digits.contains("0.0000000")) {
            try {
                BigDecimal size = new BigDecimal(digits).abs();
                if (size.signum() > 0
                        && size.compareTo(size.precision() < DIGITS_OF_NOISE ? NOTHING : NEARLY_NOTHING) < 0) {
                    table.say("numbers such as 5.55E-17, which a spreadsheet's rounding leaves, are read as 0");
                    return BigDecimal.ZERO;
                }
            } catch (NumberFormatException malformed) {
                throw notANumber(digits);
            }
        }
        return standard(digits);
    }

    private BigDecimal parse(String text, String written) {
        if (text.length() > LONGEST || WHOLE.matcher(text).matches()) {
            return standard(text);
        }
        boolean point = WITH_POINT.matcher(text).matches();
        boolean comma = WITH_COMMA.matcher(text).matches();
        if (!point && !comma) {
            throw notANumber(written);
        }
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return withoutResidue(withMark(text, '.'));
        }
        // A delimiter speaks only for its own mark: 1.500 between semicolons may well be fifteen hundred.
        Table.Survey<Character> decided = mark.get()
                .filter(survey -> !survey.evidence().isEmpty() || text.indexOf(survey.finding()) >= 0)
                .orElseThrow(() -> new BadValue(
                        Text.quoted(written) + " may be "
                                + standard(withMark(text, '.'))
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + " or "
                                + standard(withMark(text, ','))
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + ", and no other number in the file shows its decimal mark",
                        "Say which it is.",
                        Setting.DECIMAL_MARK.hint("point"),
                        Setting.DECIMAL_MARK.hint("comma")));
        if (decided.finding() == '.' ? !point : !comma) {
            throw new BadValue(
                    Text.quoted(written) + " does not fit the decimal mark '" + decided.finding() + "' shown by "
                            + decided.evidence(),
                    "Write all numbers of a file in one way.");
        }
        if (decided.evidence().startsWith(BY_GERMAN_DATES) && text.contains(".")) {
            table.say(
                    "the point in numbers such as 10.000 is read as a thousands separator, as the file is German or Danish in its headings, semicolons and dates; if that is wrong, name the decimal mark",
                    Setting.DECIMAL_MARK.hint("point"));
        }
        if (SHORTENED.matcher(text).matches()) {
            table.say(
                    "numbers with an exponent, as in 1.23457E+06, are taken as written. A spreadsheet that saved them so may have dropped digits");
        }
        if (decided.evidence().isEmpty() && ROUND_THOUSANDS.matcher(text).matches()) {
            table.say(
                    "the point in numbers such as 10.000 is read as the decimal mark, as commas separate the cells; if that is wrong, name the decimal mark",
                    Setting.DECIMAL_MARK.hint("comma"));
        }
        return withoutResidue(withMark(text, decided.finding()));
    }

    /** Whether a spreadsheet has shortened a long id. */
    static boolean isShortened(String text) {
        return text.length() > 5
                && text.charAt(text.length() - 3) == '+'
                && SHORTENED.matcher(text).matches();
    }

    /** For people, with the evidence. */
    String describe() {
        boolean needed = table.survey(
                        table.schema().numbers(), text -> text.contains(".") || text.contains(",") ? text : null)
                .isPresent();
        if (!needed) {
            return "none is needed";
        }
        return mark.get()
                .map(found -> (found.finding() == '.' ? "point" : "comma") + ", shown by "
                        + (found.evidence().isEmpty() ? "the delimiter alone" : found.evidence()))
                .orElse("nothing shows which");
    }

    /** The number with this decimal mark in the standard form, or null if it is none so. */
    public static @Nullable String inStandardForm(String written, char mark) {
        String text = NumberAffixes.of(written).digits();
        return text.length() <= LONGEST
                        && (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(text).matches()
                ? withMark(text, mark)
                : null;
    }

    private static String withMark(String text, char mark) {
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
        boolean point = WITH_POINT.matcher(text).matches();
        if (point == WITH_COMMA.matcher(text).matches()) {
            return null;
        }
        return point ? '.' : ',';
    }

    /** Not for prices and parameters, which often have three decimals and are pasted in from anywhere. */
    private Optional<Table.Survey<Character>> markOfGermanExcel() {
        if (table.sheet().delimiter() != ';'
                || !table.header().isContinental()
                || !Collections.disjoint(table.schema().numbers(), List.of("price", "value"))) {
            return Optional.empty();
        }
        return table.survey(
                        table.schema().dates(),
                        text -> GERMAN_DATE.matcher(text).lookingAt() ? ',' : null)
                .map(date -> new Table.Survey<>(',', BY_GERMAN_DATES + date.evidence()));
    }

    /** Commas between cells go with a decimal point, and semicolons with a decimal comma, if nothing else disagrees. */
    private Optional<Table.Survey<Character>> markOfDelimiter() {
        char delimiter = table.header().sheet().delimiter();
        char usual = delimiter == ',' ? '.' : ',';
        char other = delimiter == ',' ? ',' : '.';
        Function<String, @Nullable Boolean> usesOther = text -> (text.indexOf(other) >= 0
                        && WITH_POINT.matcher(NumberAffixes.of(text).digits()).matches())
                ? Boolean.TRUE
                : null;
        if ((delimiter != ',' && delimiter != ';')
                || table.survey(table.schema().numbers(), usesOther).isPresent()
                || (delimiter == ','
                        ? table.header().isContinental() || table.dates().areContinental()
                        : table.dates().areMonthFirst())) {
            return Optional.empty();
        }
        if (delimiter == ';') {
            table.say(
                    "the comma in the numbers of " + table.name() + " is read as the decimal mark, as semicolons"
                            + " separate the cells; if that is wrong, name the decimal mark",
                    Setting.DECIMAL_MARK.hint("point"));
        }
        return Optional.of(new Table.Survey<>(usual, ""));
    }

    private static BadValue notANumber(String text) {
        return new BadValue(Text.quoted(text) + " is not a number", "Write digits only, such as 1500 or 1500.25.");
    }
}
