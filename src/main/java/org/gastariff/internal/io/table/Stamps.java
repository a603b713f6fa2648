package org.gastariff.internal.io.table;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.io.notation.DateForms;
import org.gastariff.internal.io.notation.Times;
import org.gastariff.internal.io.notation.Zones;
import org.jspecify.annotations.Nullable;

/** Puts a row's start and end together from their dates, any columns of times, and the zone. */
public final class Stamps {
    /** All that a row's times can depend on. */
    public static final List<String> COLUMNS =
            List.of("start", "end", "time", "end_time", "gas_hour", "zone", "end_zone");

    private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);
    private static final Pattern WHOLE = Pattern.compile("\\d\\d?");
    private static final Pattern BARE_HOUR = Pattern.compile("(?i)\\d\\d?|0?[23][ab]");
    private static final Pattern REGION = Pattern.compile("Europe/\\p{L}+");
    private static final Pattern SHARE_OF_A_DAY = Pattern.compile("0[.,]\\d{3,}|0[.,](?:25|5|75)");

    private final Table table;
    private final Header header;
    private final boolean hasTimeColumns;
    private final Lazy<Optional<Table.Survey<String>>> titleZone;
    private final Lazy<Boolean> hasSummerTime;
    private final Lazy<Boolean> hasRealTimes;
    private final Lazy<RowOrder> order;
    private final Lazy<HourEnds> ends;
    private final Lazy<Boolean> namesStandardTime;

    Stamps(Table table) {
        this.table = table;
        this.header = table.header();
        this.hasTimeColumns = header.has("time") || header.has("end_time") || header.has("gas_hour");
        this.titleZone = new Lazy<>(this::zoneInTitle);
        this.hasSummerTime = new Lazy<>(() -> table.survey(
                        List.of("start", "end", "zone", "end_zone"), text -> Zones.namesSummerTime(text) ? text : null)
                .isPresent());
        this.hasRealTimes = new Lazy<>(() -> table.scan(rows -> Stream.of("start", "end")
                        .map(column -> rows.looseText(table.indexOf(column)))
                        .filter(DateForms::hasTimeBesidesMidnight)
                        .findFirst()
                        .orElse(null))
                .isPresent());
        this.order = new Lazy<>(() -> RowOrder.of(table));
        this.ends = new Lazy<>(() -> HourEnds.of(table));
        this.namesStandardTime = new Lazy<>(() -> Cue.STANDARD_TIME.isIn(
                header.title() + " " + header.headingOf("start").text() + " "
                        + header.headingOf("time").text()));
    }

    /** Whether each row has one time, which could be the end of its hour. */
    boolean mayBeEnds() {
        return header.schema().isHourly()
                && table.sheet().isFile()
                && !header.has("end")
                && !header.has("end_time")
                && !header.has("gas_hour");
    }

    /** Whether a row's only time is the end of its hour. Throws InputException if the file leaves that open. */
    public boolean markEnds() {
        return table.sheet().isFile() && !ends.get().evidence().isEmpty();
    }

    /** Says that a time was read as an end. */
    public void noteEnds() {
        table.say("the times are read as the ends of their hours, as shown by "
                + ends.get().evidence());
    }

    public boolean datesAreGasDaysByHeading() {
        return header.startIsGasDay();
    }

    /** Whether columns numbered from 1 are the hours of a gas day, or else of a calendar day. Throws BadValue. */
    public boolean countsHoursOfGasDays() {
        Heading dates = header.headingOf("start");
        if (header.isStated("start") || header.startIsGasDay()) {
            return header.startIsGasDay();
        }
        if (dates.bare().equals("start")
                || Text.folded(header.hourColumns().get(0).name()).startsWith("gas")) {
            return true;
        }
        throw new BadValue(
                "the columns may count the hours of the gas day, or those of the calendar day",
                "Say whether the dates are gas days, or start at midnight.",
                Header.mapping(dates.text(), "gas_day"),
                Header.mapping(dates.text(), "start"));
    }

    /** Of the row's hours on this date; null for the operator's own. Throws BadValue. */
    public @Nullable ZoneId zoneOf(TableRow row, LocalDate date) {
        return zoned(
                        row,
                        new Moment(date, LocalTime.NOON, null),
                        header.hourColumns().get(0).name())
                .zone();
    }

    /** Whether any start or end has a time other than midnight. */
    public boolean hasRealTimes() {
        return hasRealTimes.get();
    }

    /** Whether the dates under 'end' are the days after the periods, as the next row of a series starts on them. */
    public boolean endsAreExclusive() {
        return table.sheet().isFile() && order.get().endsAreExclusive();
    }

    /** Null if a cell is at fault. */
    @Nullable
    Times read(TableRow row) {
        boolean faultyBefore = row.isFaulty();
        Moment start = row.moment("start");
        Moment end = row.moment("end");
        Times times = hasTimeColumns
                ? withTimeColumns(row, start, end)
                : new Times(
                        start,
                        end,
                        null,
                        null,
                        0,
                        false,
                        table.sheet().isFile() && areStamped(start, end),
                        row.isTyped("start"));
        return row.isFaulty() && !faultyBefore ? null : times;
    }

    private Times withTimeColumns(TableRow row, @Nullable Moment start, @Nullable Moment end) {
        Integer gasHour = row.read("gas_hour", Stamps::gasHourOf);
        Integer ordinal = header.has("time") && !header.isStated("time") ? row.read("time", this::ordinalIn) : null;
        DateForms.Clock clock = ordinal != null ? null : row.read("time", this::clockOf);
        DateForms.Clock closing = row.read("end_time", this::clockOf);
        LocalTime until = closing != null ? closing.from() : clock != null ? clock.to() : null;
        boolean ofGasDays = header.startIsGasDay() || (clock != null && datesAreGasDays());
        Moment from = start == null ? null : at(row, start, clock, ofGasDays, "time");
        Moment to = end == null ? null : at(row, end, closing, ofGasDays, "end_time");
        return new Times(
                from,
                to,
                end == null ? until : null,
                end != null || from == null || clock == null
                        ? null
                        : row.attempt("end_time", () -> zoneOfEnd(row, from, clock, closing)),
                requireNonNullElse(gasHour, requireNonNullElse(ordinal, 0)),
                ofGasDays,
                false,
                row.isTyped("start"));
    }

    /** Of an end that is only a time. After 2A, all but the 03:00 that closes it are in standard time. */
    private @Nullable ZoneId zoneOfEnd(
            TableRow row, Moment from, DateForms.Clock clock, DateForms.@Nullable Clock closing) {
        LocalTime until = closing != null ? closing.from() : clock.to();
        ZoneOffset lettered = closing != null ? closing.offset() : clock.toOffset();
        if (until == null || from.zone() == null) {
            return null;
        }
        if (clock.offset() != null) {
            return lettered != null
                    ? lettered
                    : until.equals(clock.from().plusHours(1)) ? clock.offset() : ZoneOffset.ofHours(1);
        }
        return header.has("end_zone")
                ? zoned(row, new Moment(from.date(), until, null), "end_time").zone()
                : null;
    }

    private static boolean areStamped(@Nullable Moment start, @Nullable Moment end) {
        LocalTime from = start == null ? null : start.time();
        LocalTime to = end == null ? null : end.time();
        return (from != null || to != null)
                && (from == null || from.equals(LocalTime.MIDNIGHT))
                && (to == null || to.equals(LocalTime.MIDNIGHT) || !to.isBefore(LAST_MINUTE));
    }

    private Moment at(TableRow row, Moment date, DateForms.@Nullable Clock clock, boolean ofGasDays, String column) {
        if (date.time() != null && !LocalTime.MIDNIGHT.equals(date.time())) {
            if (clock != null && !clock.from().equals(date.time())) {
                row.refuse(
                        column, new BadValue(clock.from() + " contradicts the time in " + date, "Keep one of them."));
            }
            return date;
        }
        if (clock == null) {
            return Moment.of(date.date());
        }
        boolean closesTheDay = clock.nextDay()
                || (clock.from().equals(LocalTime.MIDNIGHT) && ends.get().closeAtMidnight());
        var moment = new Moment(date.date().plusDays(closesTheDay && !ofGasDays ? 1 : 0), clock.from(), null);
        return requireNonNullElse(
                row.attempt(column, () -> {
                    ZoneOffset lettered = Zones.inRepeatedHour(date.date().plusDays(ofGasDays ? 1 : 0), clock.offset());
                    return zoned(row, new Moment(moment.date(), clock.from(), lettered), column);
                }),
                moment);
    }

    private boolean datesAreGasDays() {
        if (header.isStated("start") || ends.get().closeAtMidnight()) {
            return false;
        }
        if (order.get().hoursRunPastMidnight()) {
            table.say("the hours of one date run past midnight, so the dates are read as gas days");
        }
        return order.get().hoursRunPastMidnight();
    }

    private static Integer gasHourOf(String text) {
        int hour = WHOLE.matcher(text).matches() ? Integer.parseInt(text) : 0;
        if (hour < 1 || hour > GasCalendar.MOST_HOURS) {
            throw new BadValue(
                    Text.quoted(text) + " is not the number of an hour of the gas day", "They count from 1.");
        }
        return hour;
    }

    /** Bare numbers may be the clock's hours or count those of the day. Null if they are the clock's. */
    private @Nullable Integer ordinalIn(String text) {
        if (!WHOLE.matcher(text).matches() || order.get().hoursRunPastMidnight()) {
            return null;
        }
        if (markEnds()) {
            return header.startIsGasDay() ? gasHourOf(text) : null;
        }
        boolean countsFromOne = order.get().hoursReach24();
        if (countsFromOne != header.startIsGasDay()) {
            String heading = Text.printable(header.headingOf("time").text());
            throw new BadValue(
                    "the numbers under " + Text.quoted(heading)
                            + " may be the clock's hours, or count the hours of the gas day",
                    "Say which column they are.",
                    Setting.COLUMN.hint(heading + "=time"),
                    Setting.COLUMN.hint(heading + "=gas_hour"),
                    Setting.COLUMN.hint(heading + "=" + HourEnds.COLUMN));
        }
        table.say("the numbers under " + Text.quoted(header.headingOf("time").text())
                + (countsFromOne
                        ? " count the hours of the gas day from 1"
                        : " are read as the clock's hours, at which each period starts"));
        return countsFromOne ? gasHourOf(text) : null;
    }

    private DateForms.Clock clockOf(String text) {
        DateForms.Clock clock = SHARE_OF_A_DAY.matcher(text).matches()
                ? new DateForms.Clock(
                        LocalTime.MIDNIGHT.plusMinutes(new BigDecimal(text.replace(',', '.'))
                                .multiply(BigDecimal.valueOf(24 * 60))
                                .setScale(0, RoundingMode.HALF_UP)
                                .longValue()),
                        null,
                        false,
                        null,
                        null)
                : DateForms.clockIn(BARE_HOUR.matcher(text).matches() ? text + ":00" : text);
        if (clock == null) {
            throw new BadValue(Text.quoted(text) + " is not a time of day", "Write it as 14:00.");
        }
        return clock;
    }

    /** With the zone of its own cell, its row, its heading, the option or the title, in that order. */
    Moment zoned(TableRow row, Moment moment, String column) {
        LocalTime time = moment.time();
        if (time == null || !table.sheet().isFile()) {
            return moment;
        }
        ZoneId zone = moment.zone() != null ? moment.zone() : zoneFor(row, column);
        boolean central = Zones.CENTRAL_EUROPE.equals(zone);
        if (central && hasSummerTime.get()) {
            zone = ZoneOffset.ofHours(1);
        } else if ((central || (zone == null && namesStandardTime.get()))
                && isInSummer(moment.date().atTime(time))) {
            if (namesStandardTime.get() && header.notation().zone() == null) {
                throw new BadValue(
                        "the file speaks of standard time, so its clock may not go forward in summer",
                        "Say which zone the times are in, and remove any other name for it.",
                        Setting.ZONE.hint("+01:00"),
                        Setting.ZONE.hint("CET"));
            }
            table.say("CET is read as the local time, with summer time; write +01:00 for a clock that never changes");
        }
        return Objects.equals(zone, moment.zone()) ? moment : new Moment(moment.date(), time, zone);
    }

    private static boolean isInSummer(LocalDateTime time) {
        return Zones.CENTRAL_EUROPE.getRules().getOffset(time).getTotalSeconds() > 3600;
    }

    private @Nullable ZoneId zoneFor(TableRow row, String column) {
        String own = row.text(column.startsWith("end") ? "end_zone" : "zone");
        String named = own.isEmpty() ? row.text(column.startsWith("end") ? "zone" : "end_zone") : own;
        for (String source : List.of(column, "start", "time")) {
            named = named.isEmpty() ? header.headingOf(source).zone() : named;
        }
        if (!named.isEmpty() || header.notation().zone() != null) {
            return named.isEmpty() ? header.notation().zone() : Zones.named(named);
        }
        Optional<Table.Survey<String>> titled = titleZone.get();
        if (titled.isPresent() && titled.get().finding().isEmpty()) {
            throw new BadValue(
                    "the title names " + titled.get().evidence() + ", which may or may not be the zone of these times",
                    "Say which zone they are in.",
                    Setting.ZONE.hint());
        }
        titled.ifPresent(
                found -> table.say("the title names " + found.finding() + ", which is taken as the zone of the times"));
        return titled.map(found -> Zones.named(found.finding())).orElse(null);
    }

    /** A zone after a time, as in "exported at 09:14 UTC", belongs to that time. The finding is empty if there are several. */
    private Optional<Table.Survey<String>> zoneInTitle() {
        String title = header.title();
        List<String> named = Zones.mentionsIn(title)
                .results()
                .filter(found -> !title.substring(Math.max(0, found.start() - 6), found.start())
                        .matches("(?s).*:\\d\\d ?\\(?"))
                .map(found -> found.group().toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
        if (named.isEmpty()) {
            named = REGION.matcher(title)
                    .results()
                    .map(MatchResult::group)
                    .filter(Zones::isOne)
                    .distinct()
                    .toList();
        }
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table.Survey<>(named.size() == 1 ? named.get(0) : "", String.join(" and ", named)));
    }

    /** For people, with the evidence. */
    String describe() {
        if (header.has("zone") || header.has("end_zone")) {
            return Stream.of("zone", "end_zone")
                    .filter(header::has)
                    .map(column -> Text.quoted(header.headingOf(column).text()))
                    .collect(joining(" and ", "in the zone under ", ""));
        }
        return Stream.of("start", "time", "periodFrom")
                .map(header::headingOf)
                .filter(heading -> !heading.zone().isEmpty())
                .map(heading -> heading.zone() + ", shown by the heading " + Text.quoted(heading.text()))
                .findFirst()
                .or(() -> Optional.ofNullable(header.notation().zone()).map(zone -> zone + ", shown by the settings"))
                .or(() -> titleZone.get().map(found -> found.evidence() + ", shown by the title"))
                .orElse("the operator's local time, unless they name an offset");
    }

    /** For people, with the evidence. Null unless the times are ends. */
    @Nullable
    String describeEnds() {
        try {
            return markEnds() ? "the end of their hour, shown by " + ends.get().evidence() : null;
        } catch (InputException open) {
            return "the start or the end of their hour; nothing shows which";
        }
    }
}
