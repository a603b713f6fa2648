package org.gastariff.internal.io.table;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Measure;
import org.gastariff.internal.io.notation.NumberAffixes;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/** Reads one table's numbers. The whole table has one decimal mark; where nothing shows which, it is not guessed. */
final class NumberCells {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
    private static final Pattern GERMAN_DATE = Pattern.compile("\\d\\d?\\.\\d\\d?\\.\\d\\d");

    private static final Pattern ROUND_THOUSANDS = Pattern.compile(".*\\.\\d00");
    private static final BigDecimal NOTHING = new BigDecimal("1E-9");
    private static final BigDecimal NEARLY_NOTHING = new BigDecimal("1E-7");
    private static final int DIGITS_OF_NOISE = 10;

    private final Table table;
    private final Lazy<Optional<Table.Survey<Character>>> mark;
    private volatile boolean markIsByGermanDates;

    NumberCells(Table table) {
        this.table = table;
        Character stated = table.header().notation().decimalMark();
        this.mark = new Lazy<>(() -> stated != null
                ? Optional.of(new Table.Survey<>(stated, "the settings"))
                : table.survey(table.header().numbers(), Numbers::onlyMarkOf)
                        .or(this::markOfGermanExcel)
                        .or(this::markOfDelimiter));
    }

    /** A cell's number, with any unit that stands in the cell. A typed cell has the standard form. */
    Measure measure(String written, boolean typed) {
        if (!table.sheet().isFile()) {
            return new Measure(Numbers.standard(written), null);
        }
        if (isInCents(written)
                && (typed
                        || mark.get().filter(survey -> survey.finding() == '.').isPresent())) {
            return new Measure(Numbers.standard(written), null);
        }
        NumberAffixes affixes = NumberAffixes.of(written);
        Unit unit = affixes.unit().isEmpty() ? null : Unit.named(affixes.unit());
        if (unit != null && unit.kind() == Unit.Kind.OTHER && unit.per() == Unit.Per.OTHER) {
            if (!affixes.unit().matches("[A-Z]{3}")) {
                throw Numbers.notANumber(written);
            }
            unit = new Unit(affixes.unit(), Unit.Kind.MONEY, 0, Unit.Per.NOTHING, affixes.unit());
        }
        return new Measure(typed ? withoutResidue(affixes.digits()) : parse(affixes.digits(), written), unit);
    }

    /** The commonest amounts, such as -1234.50, raise none of the doubts of other numbers. */
    private static boolean isInCents(String text) {
        int point = text.length() - 3;
        int first = text.startsWith("-") ? 1 : 0;
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (i == point ? c != '.' : c < '0' || c > '9') {
                return false;
            }
        }
        return point > first;
    }

    /** Null where the cell holds no number. */
    @Nullable
    BigDecimal numberAt(Rows rows, int index) {
        try {
            return measure(rows.text(index), rows.isTyped(index)).number();
        } catch (BadValue none) {
            return null;
        }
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
                throw Numbers.notANumber(digits);
            }
        }
        return Numbers.standard(digits);
    }

    private BigDecimal parse(String text, String written) {
        if (text.length() > Numbers.LONGEST || WHOLE.matcher(text).matches()) {
            return Numbers.standard(text);
        }
        boolean point = Numbers.fits(text, '.');
        boolean comma = Numbers.fits(text, ',');
        if (!point && !comma) {
            throw Numbers.notANumber(written);
        }
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return withoutResidue(Numbers.withMark(text, '.'));
        }
        // A delimiter speaks only for its own mark: 1.500 between semicolons may well be fifteen hundred.
        Table.Survey<Character> decided = mark.get()
                .filter(survey -> !survey.evidence().isEmpty() || text.indexOf(survey.finding()) >= 0)
                .orElseThrow(() -> new BadValue(
                        Text.quoted(written) + " may be "
                                + Numbers.standard(Numbers.withMark(text, '.'))
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + " or "
                                + Numbers.standard(Numbers.withMark(text, ','))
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
        if (markIsByGermanDates && text.contains(".")) {
            table.say(
                    "the point in numbers such as 10.000 is read as a thousands separator, as the file is German or Danish in its headings, semicolons and dates; if that is wrong, name the decimal mark",
                    Setting.DECIMAL_MARK.hint("point"));
        }
        if (Numbers.hasExponent(text)) {
            table.say(
                    "numbers with an exponent, as in 1.23457E+06, are taken as written. A spreadsheet that saved them so may have dropped digits");
        }
        if (decided.evidence().isEmpty() && ROUND_THOUSANDS.matcher(text).matches()) {
            table.say(
                    "the point in numbers such as 10.000 is read as the decimal mark, as commas separate the cells; if that is wrong, name the decimal mark",
                    Setting.DECIMAL_MARK.hint("comma"));
        }
        return withoutResidue(Numbers.withMark(text, decided.finding()));
    }

    /** For people, with the evidence. */
    String describe() {
        boolean needed = table.survey(
                        table.header().numbers(), text -> text.contains(".") || text.contains(",") ? text : null)
                .isPresent();
        if (!needed) {
            return "none is needed";
        }
        return mark.get()
                .map(found -> (found.finding() == '.' ? "point" : "comma") + ", shown by "
                        + (found.evidence().isEmpty() ? "the delimiter alone" : found.evidence()))
                .orElse("nothing shows which");
    }

    /** Not for prices and parameters, which often have three decimals and are pasted in from anywhere. */
    private Optional<Table.Survey<Character>> markOfGermanExcel() {
        if (table.sheet().delimiter() != ';'
                || !table.header().isContinental()
                || !Collections.disjoint(table.header().numbers(), List.of("price", "value"))) {
            return Optional.empty();
        }
        Optional<Table.Survey<Character>> date = table.survey(
                table.schema().dates(), text -> GERMAN_DATE.matcher(text).lookingAt() ? ',' : null);
        markIsByGermanDates = date.isPresent();
        return date.map(found -> new Table.Survey<>(',', "the headings, semicolons and the date " + found.evidence()));
    }

    /** Commas between cells go with a decimal point, and semicolons with a decimal comma, if nothing else disagrees. */
    private Optional<Table.Survey<Character>> markOfDelimiter() {
        char delimiter = table.header().sheet().delimiter();
        char usual = delimiter == ',' ? '.' : ',';
        char other = delimiter == ',' ? ',' : '.';
        Function<String, @Nullable Boolean> usesOther = text ->
                (text.indexOf(other) >= 0 && Numbers.fits(NumberAffixes.of(text).digits(), '.')) ? Boolean.TRUE : null;
        if ((delimiter != ',' && delimiter != ';')
                || table.survey(table.header().numbers(), usesOther).isPresent()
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
}
