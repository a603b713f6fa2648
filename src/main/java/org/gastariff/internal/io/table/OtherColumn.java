package org.gastariff.internal.io.table;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Hint;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.DateForms;
import org.gastariff.internal.io.notation.Unit;
import org.gastariff.internal.io.notation.Zones;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/** Judges the cells of one column that is not used, by its {@link Aspect}. Thread-safe. */
final class OtherColumn {
    private static final int MOST_REMEMBERED = 20_000;
    private static final int LONGEST_UNIT = 20;
    private static final int FEWEST_HOURS_OF_A_DAY = 23;
    private static final Pattern ONE = Pattern.compile("\\+?1(?:[.,]0{1,2}|[.,]0{4,})?|100(?:[.,]0+)? ?%|-");
    private static final Pattern HUNDRED = Pattern.compile("100(?:[.,]0{1,2})?");
    private static final Pattern ZERO = Pattern.compile("0(?:[.,]0+)?|-");
    private static final Pattern CODE = Pattern.compile("\\d+|\\p{L}{1,2}");
    private static final Pattern DAYS_EDGE = Pattern.compile("(?:0?[06]|24)[:.]00.*|(?:0?5|23)[:.]59.*");
    private static final Pattern HOUR_NUMBER =
            Pattern.compile("(?i)\\p{L}{0,6}\\.? ?(\\d\\d?)[ab]?\\.?(?: ?\\p{L}{1,7})?");

    private final Table table;
    private final int index;
    private final Aspect aspect;
    private final String heading;
    private final boolean startsHaveTimes;
    private final Lazy<Boolean> isUniform;
    private final Map<String, Optional<Status>> known = new ConcurrentHashMap<>();

    OtherColumn(Table table, int index, Aspect aspect, FirstRows first) {
        this.table = table;
        this.index = index;
        this.aspect = aspect;
        this.heading = table.header().headings().get(index).text();
        this.startsHaveTimes = first.startsHaveTimes(table.header());
        List<String> cells = first.cellsAt(index);
        this.isUniform = new Lazy<>(() -> cells.size() > 1
                && table.scan(rows -> rows.looseText(index).equals(cells.get(0)) ? null : rows)
                        .isEmpty());
    }

    int index() {
        return index;
    }

    Aspect aspect() {
        return aspect;
    }

    String heading() {
        return heading;
    }

    /** Null if the cell gives none. Throws BadValue if it may change the amounts. */
    @Nullable
    Status statusIn(Rows rows) {
        String text = rows.looseText(index);
        if (text.isEmpty() || isExcusedBy(rows, text)) {
            return null;
        }
        Optional<Status> status = known.get(text);
        if (status == null) {
            status = Optional.ofNullable(Cue.NOTHING.is(text) ? null : judged(text, rows));
            if (known.size() < MOST_REMEMBERED) {
                known.put(text, status);
            }
        }
        if (status.orElse(null) == Status.CANCELLED && isReversal(rows)) {
            throw doubt(text, "stands beside a negative number, so the row may reverse another", "Remove both rows");
        }
        return status.orElse(null);
    }

    private String cell(Rows rows, String column) {
        return rows.looseText(table.indexOf(column));
    }

    /** Where the rest of the row shows that the cell changes nothing. */
    private boolean isExcusedBy(Rows rows, String text) {
        return switch (aspect) {
            case SIGN ->
                !known.containsKey(text)
                        && table.schema().isRequired("direction")
                        && Cue.OUTWARD.is(cell(rows, "direction"));
            case REVISED -> text.equals(cell(rows, table.schema().measured()));
            case END -> endsAsAssumed(cell(rows, "start"), text);
            case REMARK, OTHER_SUBJECT, VERSION -> isFigureOrId(text);
            case STATUS, CANCELLED_FLAG, IN_FORCE_FLAG, PRELIMINARY_FLAG, FACTOR, UNIT, ZONE, TIME, RESOLUTION -> false;
        };
    }

    /** These differ from row to row, and so must be cheap. */
    private static boolean isFigureOrId(String text) {
        int digits = 0;
        boolean words = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            digits += c >= '0' && c <= '9' ? 1 : 0;
            words |= c == ' '
                    && (Character.isLetter(text.charAt(0)) || Character.isLetter(text.charAt(text.length() - 1)));
        }
        return !words && (digits > 1 || Character.isDigit(text.charAt(0)));
    }

    private boolean endsAsAssumed(String start, String end) {
        try {
            Moment from = table.dates().parse(start);
            Moment to = table.dates().parse(end);
            long days = ChronoUnit.DAYS.between(from.date(), to.date());
            return (startsHaveTimes && to.time() != null)
                    ? days == 0 || (days == 1 && !Objects.equals(from.time(), to.time()))
                    : days <= 1;
        } catch (BadValue noDates) {
            return true;
        }
    }

    private boolean isReversal(Rows rows) {
        return (!aspect.isStatus() || table.schema().isRequired("direction"))
                && cell(rows, table.schema().measured()).matches("[-−(].*\\d.*|.*\\d-");
    }

    private @Nullable Status judged(String text, Rows rows) {
        return switch (aspect) {
            case STATUS -> statusNamed(text);
            case CANCELLED_FLAG -> cancelledBy(text);
            case IN_FORCE_FLAG -> flagged(text, Status.FINAL, Status.PENDING);
            case PRELIMINARY_FLAG -> flagged(text, Status.PRELIMINARY, Status.FINAL);
            case REVISED -> revisedBy(text, rows);
            case SIGN ->
                harmlessIf(
                        text.equals("+") || (!text.startsWith("-") && Cue.PLUS.is(text)),
                        text,
                        "may be a sign",
                        "Give the sign with the number");
            case FACTOR ->
                harmlessIf(
                        isOne(text, rows),
                        text,
                        "may be a factor of the " + table.schema().measured(),
                        "Multiply it in");
            case TIME ->
                harmlessIf(!isInsideADay(text), text, "may be a time inside the gas day", "Write it with the date");
            case RESOLUTION ->
                harmlessIf(
                        !(startsHaveTimes ? Cue.DAY : Cue.HOURLY).is(text),
                        text,
                        "is not what the start shows, which is " + (startsHaveTimes ? "an hour" : "a gas day"),
                        "Give each row its end");
            case END -> throw doubt(text, "may be the end of the row's period", "Name its column", "end");
            case UNIT -> unitNamed(text);
            case ZONE -> zoneNamed(text);
            case VERSION, OTHER_SUBJECT, REMARK -> remarked(text);
        };
    }

    private @Nullable Status harmlessIf(boolean harmless, String text, String cause, String remedy) {
        if (!harmless) {
            throw doubt(text, cause, remedy);
        }
        return null;
    }

    private @Nullable Status unitNamed(String text) {
        if (Unit.mentionsIn(text).isEmpty()
                && !text.equals("-")
                && table.units().areOpen()) {
            throw doubt(text, "may be the unit of the " + table.schema().measured(), "Write it as kWh or MWh", "unit");
        }
        return remarked(text);
    }

    private @Nullable Status zoneNamed(String text) {
        boolean local = Zones.isOne(text) && !(Zones.named(text) instanceof ZoneOffset);
        if (!local && !Cue.NO.is(text.replace("0", "zero"))) {
            throw doubt(text, "may be the zone of the row's times", "Write it as UTC or +01:00", "zone");
        }
        return null;
    }

    private @Nullable Status statusNamed(String text) {
        Status status = Status.of(text);
        if (status == null && (text.equals("-") || (CODE.matcher(text).matches() && isUniform.get()))) {
            table.say("the status " + Text.quoted(text) + " is not known, and is taken to leave its rows in force");
        } else if (status == null) {
            throw doubt(text, "is no status that is known", "Write confirmed, cancelled, preliminary or final");
        }
        return agreed(status, text);
    }

    private @Nullable Status agreed(@Nullable Status status, String text) {
        if (status == Status.PENDING) {
            throw doubt(text, "leaves open whether the row counts", "Mark it as confirmed or cancelled");
        }
        return status;
    }

    private @Nullable Status flagged(String text, Status ifSo, Status ifNot) {
        return Cue.YES.is(text) || Cue.NO.is(text) ? agreed(Cue.YES.is(text) ? ifSo : ifNot, text) : statusNamed(text);
    }

    private @Nullable Status cancelledBy(String text) {
        if (Cue.NO.is(text) || ZERO.matcher(text).matches()) {
            return null;
        }
        if (Cue.YES.is(text) && !Cue.NEGATION.isIn(heading)) {
            return Status.CANCELLED;
        }
        Status status = Status.of(text);
        harmlessIf(
                status != null,
                text,
                "may mean that the row is cancelled, wholly or in part",
                "Remove the row or correct its end");
        return agreed(status, text);
    }

    private @Nullable Status revisedBy(String text, Rows rows) {
        if (Cue.YES.is(text) || Cue.NO.is(text)) {
            return Cue.YES.is(text) ? Status.FINAL : Status.PRELIMINARY;
        }
        Unit unit = table.header().headings().get(index).unit();
        if ((unit == null || unit.isEnergyOrItsRate()) && table.numbers().numberAt(rows, index) != null) {
            String measured = table.schema().measured();
            throw doubt(text, "may replace the row's " + measured, "Name its column", measured);
        }
        return remarked(text);
    }

    /** Whether 1.000 is one depends on the file's decimal mark. */
    private boolean isOne(String text, Rows rows) {
        if (Schema.headingKey(heading).contains("exponent")) {
            return ZERO.matcher(text).matches();
        }
        BigDecimal number =
                ONE.matcher(text).matches() ? BigDecimal.ONE : table.numbers().numberAt(rows, index);
        return (number != null && number.compareTo(BigDecimal.ONE) == 0)
                || (heading.contains("%") && HUNDRED.matcher(text).matches());
    }

    /** A number of hours may also be the length of whole days. */
    private static boolean isInsideADay(String text) {
        Matcher hour = HOUR_NUMBER.matcher(text);
        return hour.matches()
                ? Integer.parseInt(hour.group(1)) < FEWEST_HOURS_OF_A_DAY && !text.equals("0")
                : DateForms.isTimeOfDay(text) && !DAYS_EDGE.matcher(text).matches();
    }

    private @Nullable Status remarked(String text) {
        for (Column column : table.schema().guarded()) {
            if (!table.has(column.name()) && column.telltales().contains(Text.folded(text))) {
                throw belongsIn(column.name(), text);
            }
        }
        if (text.length() <= LONGEST_UNIT
                && table.units().wouldChangeWith(Unit.named(text), startsHaveTimes)
                && !Cue.RECORD_KEEPING.isIn(heading)) {
            throw belongsIn("unit", text);
        }
        if (namesNetEnergy(text)) {
            throw Titles.netCalorific(Text.quoted(text));
        }
        if (startsHaveTimes
                && table.stamps().mayBeEnds()
                && namesEnds(text)
                && !table.stamps().markEnds()) {
            throw doubt(text, "may mean that the times end their hours", "Head them 'hour ending'");
        }
        return statusRemarked(text);
    }

    private boolean namesNetEnergy(String text) {
        return Cue.NET_CALORIFIC.is(text)
                || text.matches("H[iu]")
                || (Titles.saysNet(text) && Unit.energyIn(text) != null)
                || (text.matches("(?i)net(to)?") && Cue.CALORIFIC_BASIS.isIn(heading));
    }

    private static boolean namesEnds(String text) {
        return Cue.HOUR_ENDING.isIn(text) || Cue.STAMP_ENDING.isIn(text) || (text.length() > 2 && Cue.END.is(text));
    }

    /** Such a word at either end is the point of a remark, and in its middle often about another row. */
    private static boolean saysCancelled(String text) {
        String words = Cue.wordsOf(text);
        return Cue.CANCELLED.is(text)
                || Cue.CANCELLATION.is(text)
                || (Cue.CANCELLED.isAffirmedIn(text)
                        && !Cue.REPLACING.isIn(text)
                        && Cue.CANCELLED
                                .among(words)
                                .results()
                                .anyMatch(found -> found.start() == 0 || found.end() == words.length()));
    }

    private @Nullable Status statusRemarked(String text) {
        Status status = Status.exactly(text);
        if (status != null && status != Status.PENDING && aspect == Aspect.REMARK) {
            return status;
        }
        if (saysCancelled(text)) {
            throw doubt(text, "may mean that the row is cancelled", "Remove the row");
        }
        if (aspect == Aspect.REMARK && (status == Status.PENDING || Cue.CANCELLED.isAffirmedIn(text))) {
            table.say("cells under " + Text.quoted(heading)
                    + " speak of something as cancelled or pending; their rows count all the same");
        }
        return null;
    }

    private BadValue belongsIn(String column, String text) {
        return doubt(text, "belongs in a column '" + column + "', which the table lacks", "Name it so", column);
    }

    private BadValue doubt(String text, String cause, String remedy, String... meant) {
        return new BadValue(
                Text.quoted(text) + " " + cause,
                remedy + ", or if it does not bear on the amounts, have the column ignored.",
                Stream.concat(Stream.of(meant), Stream.of(Notation.IGNORE))
                        .map(column -> Header.mapping(heading, column))
                        .toArray(Hint[]::new));
    }
}
