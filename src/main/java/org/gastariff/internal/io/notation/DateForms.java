package org.gastariff.internal.io.notation;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Moment;
import org.jspecify.annotations.Nullable;

/** The ways in which files write a date or a time, taken apart. Which number is the day may still be open. */
public final class DateForms {
    private static final String CLOCK =
            "(?<hour>\\d{1,2})(?<pass>(?<=[23])[ab])?[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)(?:[.,](?:0+|9+7?))?)? ?(?<half>[ap]m)?(?<late>[ab](?!\\p{L}))?(?: ?uhr)?";
    private static final String TIME = "(?:(?:t|,? +(?:kl\\.? ?|um )?)" + CLOCK
            + " ?\\(?(?<zone>z|[+-]\\d\\d(?::?\\d\\d)?|" + Zones.FORM + ")?\\)?)?";
    private static final String WEEKDAY = "(?:(?<weekday>\\p{L}{2,10})\\.?,? (?:den |d\\. )?)?";
    private static final String NAME = "(?<month>\\p{L}{3,9})\\.?";

    public static final Pattern YEAR_FIRST = form("(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})" + TIME);
    public static final Pattern YEAR_LAST = form(
            WEEKDAY + "(?<a>\\d{1,2})(?<mark>[-/.]) ?(?<b>\\d{1,2})\\k<mark> ?(?<year>\\d{4}|(?<=\\.)\\d\\d)" + TIME);
    public static final List<Pattern> UNAMBIGUOUS = List.of(
            YEAR_FIRST,
            form("(?<year>19\\d\\d|2[01]\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)" + TIME),
            form(WEEKDAY + "(?<day>\\d{1,2})(?:st|nd|rd|th)?\\.?[-/ ]?" + NAME + "[-/ ,]{0,2}(?<year>\\d{4}|\\d\\d)"
                    + TIME),
            form(WEEKDAY + NAME + "[- ](?<day>\\d{1,2})(?:st|nd|rd|th)?,?[- ](?<year>\\d{4})" + TIME),
            form("(?<year>\\d{4})[-/ ]" + NAME + "[-/ ](?<day>\\d{1,2})" + TIME));
    public static final List<Pattern> MONTHS = List.of(
            form("(?<year>\\d{4})[-/.](?<month>\\d{1,2})"),
            form("(?<month>\\d{1,2})[-/.](?<year>\\d{4})"),
            form("(?<year>19[7-9]\\d|2[01]\\d\\d)(?<month>\\d\\d)"),
            form(NAME + "[-/ ]?(?<year>\\d{4}|\\d\\d)"),
            form("(?<year>\\d{4})[-/ ]" + NAME));
    public static final Pattern SERIAL = Pattern.compile("(?:[2-9]|10)\\d{4}(?:[.,]\\d+)?");

    private static final Pattern TIME_OF_DAY = form(CLOCK);
    private static final Pattern RANGE = Pattern.compile("(.+?) ?(?:-|–|bis|til) ?(\\d.*)");
    private static final Pattern HOUR_RANGE = Pattern.compile("(\\d\\d?[AaBb]?) ?[-–] ?(\\d\\d?[AaBb]?)");
    private static final Pattern A_TIME =
            Pattern.compile("[Tt ](\\d{1,2}[AaBb]?[:.]\\d\\d)(?![.\\d]{3,5}$)(?:[:.]\\d\\d)?( ?[AaPp][Mm])?");
    private static final List<String> MONTH_NAMES = List.of(
            "january januari jänner",
            "february februari",
            "march märz maerz mrz marts maart mrt",
            "april",
            "may mai maj mei",
            "june juni",
            "july juli",
            "augustus",
            "september",
            "october oktober",
            "november",
            "december dezember");
    private static final int FIRST_SHORT_YEAR = 70;
    private static final String ISO = "0000-00-00T00:00+00:00";

    private static final int DATE_LENGTH = ISO.indexOf('T');
    private static final int LOCAL_LENGTH = ISO.indexOf('+');

    private static final Pattern A_DATE =
            Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d\\d|\\d.{0,2}\\p{L}{3,9}.{1,2}\\d\\d");

    /**
     * A time of day, or from one to another.
     *
     * @param offset what the A or B of the hour that autumn repeats stands for; {@code toOffset} likewise
     */
    public record Clock(
            LocalTime from,
            @Nullable LocalTime to,
            boolean nextDay,
            @Nullable ZoneOffset offset,
            @Nullable ZoneOffset toOffset) {}

    private DateForms() {}

    private static Pattern form(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** The commonest forms, such as 2018-01-31 and 2018-01-31T14:00+01:00, without a pattern. Null for all else. */
    public static @Nullable Moment inIsoForm(String text) {
        int length = text.length();
        if (length == LOCAL_LENGTH + 1 && text.charAt(LOCAL_LENGTH) == 'Z') {
            return inIsoForm(text.substring(0, LOCAL_LENGTH) + "+00:00");
        }
        if (length != DATE_LENGTH && length != LOCAL_LENGTH && length != ISO.length()) {
            return null;
        }
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (ISO.charAt(i) == '0' ? c < '0' || c > '9' : c != ISO.charAt(i)) {
                return null;
            }
        }
        try {
            LocalDate date =
                    LocalDate.of(100 * twoDigits(text, 0) + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
            return date.getYear() < Limits.FIRST_YEAR || date.getYear() > Limits.LAST_YEAR
                    ? null
                    : new Moment(
                            date,
                            length == DATE_LENGTH ? null : LocalTime.of(twoDigits(text, 11), twoDigits(text, 14)),
                            length < ISO.length()
                                    ? null
                                    : ZoneOffset.ofHoursMinutes(twoDigits(text, 17), twoDigits(text, 20)));
        } catch (DateTimeException unusual) {
            return null;
        }
    }

    private static int twoDigits(String text, int at) {
        return 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
    }

    public static boolean looksLikeADate(String text) {
        return A_DATE.matcher(text).lookingAt();
    }

    public static boolean isTimeOfDay(String text) {
        try {
            return clockIn(text) != null;
        } catch (BadValue impossible) {
            return false;
        }
    }

    public static boolean hasTimeBesidesMidnight(String text) {
        if (SERIAL.matcher(text).matches()) {
            return text.matches(".*[.,]0*[1-9].*");
        }
        Matcher time = A_TIME.matcher(text);
        return time.find()
                && !(time.group(2) == null
                        ? time.group(1).matches("0?0[:.]00|23[:.]59")
                        : time.group().matches("(?i).12:00(:00)? ?am"));
    }

    /** Null if the text is no such thing. */
    public static @Nullable Clock clockIn(String text) {
        Matcher one = TIME_OF_DAY.matcher(text);
        Matcher hours = HOUR_RANGE.matcher(text);
        Matcher range = RANGE.matcher(text);
        if (one.matches()) {
            return new Clock(timeOf(one), null, isEndOfDay(one), passOf(one), null);
        }
        if (hours.matches()) {
            return clockIn(hours.group(1) + ":00-" + hours.group(2) + ":00");
        }
        if (!range.matches() || !one.reset(range.group(1)).matches()) {
            return null;
        }
        Matcher other = TIME_OF_DAY.matcher(range.group(2));
        return other.matches()
                ? new Clock(timeOf(one), timeOf(other), isEndOfDay(one), passOf(one), passOf(other))
                : null;
    }

    /** The letters are Central Europe's: 2A is in summer time, and 2B is not. */
    private static @Nullable ZoneOffset passOf(Matcher text) {
        String letter = text.group("pass") != null ? text.group("pass") : text.group("late");
        if (letter != null && number(text, "hour") != 2 && number(text, "hour") != 3) {
            throw doesNotExist(text);
        }
        return letter == null ? null : ZoneOffset.ofHours(letter.equalsIgnoreCase("a") ? 2 : 1);
    }

    /** Throws BadValue. The zone is the text's own, or null. */
    public static Moment momentOf(Matcher text, int month, int day) {
        try {
            LocalDate date = LocalDate.of(yearOf(text), month, day);
            if (text.group("hour") == null) {
                return Moment.of(date);
            }
            String zone = text.group("zone");
            return new Moment(
                    date.plusDays(isEndOfDay(text) ? 1 : 0),
                    timeOf(text),
                    zone == null ? Zones.inRepeatedHour(date, passOf(text)) : Zones.named(zone));
        } catch (DateTimeException impossible) {
            throw doesNotExist(text);
        }
    }

    public static int yearOf(Matcher text) {
        int written = number(text, "year");
        int year = text.group("year").length() > 2 ? written : written + (written < FIRST_SHORT_YEAR ? 2000 : 1900);
        if (year < Limits.FIRST_YEAR || year > Limits.LAST_YEAR) {
            throw new BadValue(Text.quoted(text.group()) + " is outside the years " + Limits.FIRST_YEAR + " to "
                    + Limits.LAST_YEAR);
        }
        return year;
    }

    /** From 1; 0 for a word that names no month. A name may be cut short after three letters. */
    public static int monthOf(Matcher text) {
        String month = Text.folded(text.group("month"));
        if (Character.isDigit(month.charAt(0))) {
            return Integer.parseInt(month);
        }
        return 1
                + IntStream.range(0, MONTH_NAMES.size())
                        .filter(index -> (" " + MONTH_NAMES.get(index)).contains(" " + month))
                        .findFirst()
                        .orElse(-1);
    }

    private static boolean isEndOfDay(Matcher text) {
        return number(text, "hour") == 24 && number(text, "minute") == 0;
    }

    private static LocalTime timeOf(Matcher text) {
        int hour = isEndOfDay(text) ? 0 : number(text, "hour");
        String half = text.group("half");
        if (half != null && (hour < 1 || hour > 12)) {
            throw doesNotExist(text);
        }
        try {
            return LocalTime.of(
                    half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0),
                    number(text, "minute"),
                    text.group("second") == null ? 0 : number(text, "second"));
        } catch (DateTimeException impossible) {
            throw doesNotExist(text);
        }
    }

    private static BadValue doesNotExist(Matcher text) {
        return new BadValue(Text.quoted(text.group()) + " is not a date or time that exists");
    }

    public static int number(Matcher text, String group) {
        return Integer.parseInt(text.group(group));
    }

    /** In small letters; from three letters on it may be cut short. */
    public static boolean isMonthName(String word) {
        return word.length() > 2 && MONTH_NAMES.stream().anyMatch(names -> (" " + names).contains(" " + word));
    }
}
