package org.gastariff.internal.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.DateForms;
import org.gastariff.internal.io.notation.Dates;
import org.jspecify.annotations.Nullable;

/** Reads one table's dates and times. The whole table has one order of day and month, which is not guessed. */
final class DateCells {
    private static final int MOST_REMEMBERED = 20_000;
    private static final BigDecimal MINUTES_PER_DAY = BigDecimal.valueOf(24 * 60);
    private static final Pattern CONTINENTAL =
            Pattern.compile("\\d{1,2}(\\. ?\\d{1,2}\\.|-\\d\\d-\\d{4}|\\. ?\\p{L}).*");

    private final Table table;
    private final Lazy<Optional<Table.Survey<Notation.DateOrder>>> order;
    private final Map<String, Moment> known = new ConcurrentHashMap<>();

    DateCells(Table table) {
        this.table = table;
        Notation.DateOrder stated = table.header().notation().dateOrder();
        this.order = new Lazy<>(() -> stated != null
                ? Optional.of(new Table.Survey<>(stated, "the settings"))
                : table.survey(table.schema().dates(), DateCells::onlyOrderOf));
    }

    Moment parse(String text) {
        Moment moment = known.get(text);
        if (moment == null) {
            moment = read(text);
            if (moment == null) {
                throw Dates.notADate(text);
            }
            if (table.sheet().isFile() && known.size() < MOST_REMEMBERED) {
                known.put(text, moment);
            }
        }
        return moment;
    }

    /** Null if the text has no form of a date. */
    private @Nullable Moment read(String text) {
        Moment plain = Dates.unambiguous(text);
        if (plain != null) {
            return plain;
        }
        Matcher date = DateForms.YEAR_LAST.matcher(text);
        if (date.matches()) {
            int a = DateForms.number(date, "a");
            int b = DateForms.number(date, "b");
            return isDayFirst(date) ? DateForms.momentOf(date, b, a) : DateForms.momentOf(date, a, b);
        }
        return table.sheet().isFile() && DateForms.SERIAL.matcher(text).matches()
                ? ofSerial(new BigDecimal(text.replace(',', '.')))
                : null;
    }

    /** To the minute, as a serial is saved with few decimals. */
    private Moment ofSerial(BigDecimal serial) {
        LocalDateTime time = table.sheet()
                .firstSerial()
                .atStartOfDay()
                .plusMinutes(serial.multiply(MINUTES_PER_DAY)
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValueExact());
        table.say("numbers in a date's column are read as a spreadsheet's serial dates, counted from "
                + table.sheet().firstSerial());
        return Dates.standard(time.toString());
    }

    private boolean isDayFirst(Matcher date) {
        Table.Survey<Notation.DateOrder> decided = order.get()
                .or(() -> danishOrder(date.group("mark")))
                .orElseThrow(() -> new BadValue(
                        Text.quoted(date.group())
                                + " may have the day or the month first, and no other date in the file shows which",
                        "Say which comes first.",
                        Setting.DATE_ORDER.hint("day-first"),
                        Setting.DATE_ORDER.hint("month-first")));
        Notation.DateOrder own = onlyOrderOf(date.group());
        if (own != null && own != decided.finding()) {
            throw new BadValue(
                    Text.quoted(date.group()) + " does not fit the order of day and month shown by "
                            + decided.evidence(),
                    "Write all dates of a file in one way.");
        }
        return decided.finding() == Notation.DateOrder.DAY_FIRST;
    }

    /** No locale that separates cells with semicolons puts the month first, and neither German nor Danish does. */
    private Optional<Table.Survey<Notation.DateOrder>> danishOrder(String mark) {
        if (table.header().isContinental()) {
            return Optional.of(new Table.Survey<>(Notation.DateOrder.DAY_FIRST, "the German or Danish headings"));
        }
        return mark.equals("-") && table.sheet().delimiter() == ';'
                ? Optional.of(new Table.Survey<>(Notation.DateOrder.DAY_FIRST, "the semicolons"))
                : Optional.empty();
    }

    /** A month, or a date in it, as Excel turns 2018-03 into the first of March. */
    YearMonth parseMonth(String text) {
        YearMonth month = Dates.monthIn(text);
        if (month != null) {
            return month;
        }
        Moment date = read(text);
        if (date == null) {
            throw Dates.notAMonth(text);
        }
        return YearMonth.from(date.date());
    }

    private static Notation.@Nullable DateOrder onlyOrderOf(String text) {
        Matcher date = DateForms.YEAR_LAST.matcher(text);
        if (!date.matches() || date.group("mark").equals(".")) {
            return null;
        }
        boolean firstIsDay = DateForms.number(date, "a") > Dates.MONTHS;
        if (firstIsDay == (DateForms.number(date, "b") > Dates.MONTHS)) {
            return null;
        }
        return firstIsDay ? Notation.DateOrder.DAY_FIRST : Notation.DateOrder.MONTH_FIRST;
    }

    /** Whether the first date is written as in countries with a decimal comma. */
    boolean areContinental() {
        return first().filter(date -> CONTINENTAL.matcher(date.finding()).matches())
                .isPresent();
    }

    boolean areMonthFirst() {
        return first().filter(date -> date.finding().contains("/"))
                .flatMap(date -> order.get())
                .filter(found -> found.finding() == Notation.DateOrder.MONTH_FIRST)
                .isPresent();
    }

    private Optional<Table.Survey<String>> first() {
        return table.survey(table.schema().dates(), text -> text.isEmpty() ? null : text);
    }

    /** For people, with the evidence. */
    String describe() {
        return first().map(date -> {
                    Matcher form = DateForms.YEAR_LAST.matcher(date.finding());
                    if (!form.matches() || form.group("mark").equals(".")) {
                        return (form.matches() ? "day first, as in " : "as in ") + date.evidence();
                    }
                    return order.get()
                            .or(() -> danishOrder(form.group("mark")))
                            .map(found ->
                                    Text.wordOf(found.finding()).replace('-', ' ') + ", shown by " + found.evidence())
                            .orElse("nothing shows whether the day or the month is first");
                })
                .orElse("date cells, or none");
    }
}
