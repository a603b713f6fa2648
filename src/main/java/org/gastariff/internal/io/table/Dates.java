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
import org.jspecify.annotations.Nullable;

/** Reads one table's dates and times. The whole table has one order of day and month, which is not guessed. */
public final class Dates {
    private static final int MONTHS = 12;
    private static final int MOST_REMEMBERED = 20_000;
    private static final BigDecimal MINUTES_PER_DAY = BigDecimal.valueOf(24 * 60);
    private static final Pattern CONTINENTAL =
            Pattern.compile("\\d{1,2}(\\. ?\\d{1,2}\\.|-\\d\\d-\\d{4}|\\. ?\\p{L}).*");

    private final Table table;
    private final Lazy<Optional<Table.Survey<Notation.DateOrder>>> order;
    private final Map<String, Moment> known = new ConcurrentHashMap<>();

    Dates(Table table) {
        this.table = table;
        Notation.DateOrder stated = table.header().notation().dateOrder();
        this.order = new Lazy<>(() -> stated != null
                ? Optional.of(new Table.Survey<>(stated, "the settings"))
                : table.survey(table.schema().dates(), Dates::onlyOrderOf));
    }

    /** A date or time that starts with the year. */
    public static Moment standard(String text) {
        Matcher date = DateForms.YEAR_FIRST.matcher(text);
        if (!date.matches()) {
            throw notADate(text);
        }
        return DateForms.momentOf(date, DateForms.monthOf(date), DateForms.number(date, "day"));
    }

    private static BadValue notADate(String text) {
        return new BadValue(
                Text.quoted(text) + " is not a date or time",
                "Write 2018-01-31, 31.01.2018 or 2018-01-31T14:00, with all four digits of the year.");
    }

    Moment parse(String text) {
        Moment moment = known.get(text);
        if (moment == null) {
            moment = read(text);
            if (known.size() < MOST_REMEMBERED) {
                known.put(text, moment);
            }
        }
        return moment;
    }

    private Moment read(String text) {
        Moment plain = DateForms.inIsoForm(text);
        if (plain != null) {
            return plain;
        }
        for (Pattern form : DateForms.UNAMBIGUOUS) {
            Matcher date = form.matcher(text);
            if (date.matches()
                    && (DateForms.monthOf(date) > 0
                            || Character.isDigit(date.group("month").charAt(0)))) {
                return DateForms.momentOf(date, DateForms.monthOf(date), DateForms.number(date, "day"));
            }
        }
        Matcher date = DateForms.YEAR_LAST.matcher(text);
        if (date.matches()) {
            int a = DateForms.number(date, "a");
            int b = DateForms.number(date, "b");
            return a == b || date.group("mark").equals(".") || isDayFirst(date)
                    ? DateForms.momentOf(date, b, a)
                    : DateForms.momentOf(date, a, b);
        }
        if (table.sheet().isFile() && DateForms.SERIAL.matcher(text).matches()) {
            return ofSerial(new BigDecimal(text.replace(',', '.')));
        }
        throw notADate(text);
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
        return standard(time.toString());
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
        YearMonth month = monthIn(text);
        if (month != null) {
            return month;
        }
        try {
            return YearMonth.from(parse(text).date());
        } catch (BadValue problem) {
            throw problem.reason().equals(notADate(text).reason()) ? notAMonth(text) : problem;
        }
    }

    public static YearMonth standardMonth(String text) {
        YearMonth month = monthIn(text);
        if (month == null) {
            throw notAMonth(text);
        }
        return month;
    }

    private static BadValue notAMonth(String text) {
        return new BadValue(Text.quoted(text) + " is not a month", "Write it as 2018-03.");
    }

    private static @Nullable YearMonth monthIn(String text) {
        for (Pattern form : DateForms.MONTHS) {
            Matcher month = form.matcher(text);
            if (month.matches() && DateForms.monthOf(month) >= 1 && DateForms.monthOf(month) <= MONTHS) {
                return YearMonth.of(DateForms.yearOf(month), DateForms.monthOf(month));
            }
        }
        return null;
    }

    private static Notation.@Nullable DateOrder onlyOrderOf(String text) {
        Matcher date = DateForms.YEAR_LAST.matcher(text);
        if (!date.matches() || date.group("mark").equals(".")) {
            return null;
        }
        boolean firstIsDay = DateForms.number(date, "a") > MONTHS;
        if (firstIsDay == (DateForms.number(date, "b") > MONTHS)) {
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
