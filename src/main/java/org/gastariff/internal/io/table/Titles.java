package org.gastariff.internal.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** The rule of {@link OtherColumns} for the words around a table. {@link Units} and {@link Stamps} take theirs. */
final class Titles {
    private static final Pattern FACTOR =
            Pattern.compile("(?iu)(\\p{L}+(?: \\p{L}+)?) ?[:=]? ?(\\d+(?:[.,]\\d+)?)(?![\\d.,]*[-/]\\d)");
    private static final Pattern GAS_QUALITY =
            Pattern.compile("(?iu)\\p{L}+\\)?(?: \\(?h[iu]\\)?)?[ :=]*\\d+[.,]\\d+ ?[km]");
    private static final Pattern MARKED_UNIT = Pattern.compile(
            "(?i)wh(?:/[hd])?[ _,(\\[]*h[iu]\\b|\\(h[iu]\\)|\\bh[iu][ -]bas|basis:? h[iu]\\b|^h[iu]\\b.{0,4}(?:wh|mj)");

    private static final Pattern TIMES_TEN = Pattern.compile("(?<![\\p{L}\\d])(?<!\\d )[x×] ?10+\\b");

    private Titles() {}

    /** The status of rows that have none of their own, or null. Throws InputException. */
    static @Nullable Status check(Header header, boolean hasStatusColumn) {
        try {
            for (String column : List.of(header.schema().measured(), "calorific_value", "unit")) {
                if (saysNet(header.headingOf(column).text()) && !column.equals("value")) {
                    throw netCalorific("the heading "
                            + Text.quoted(header.headingOf(column).text()));
                }
            }
            Status status = statusIn(header);
            header.title().lines().forEach(line -> check(header, line, hasStatusColumn || status == Status.CANCELLED));
            return status;
        } catch (BadValue problem) {
            throw new InputException(problem.at(Place.of(header.sheet().name())));
        }
    }

    private static void check(Header header, String line, boolean hasStatus) {
        String said = "the title " + Text.quoted(line);
        if (saysNet(line) && !header.schema().measured().equals("value")) {
            throw netCalorific(said);
        }
        if (!hasStatus && namesCancelledRows(line)) {
            throw new BadValue(
                    said + " speaks of cancelled rows, and no column shows which they are",
                    "Add a column 'status', or if all rows count, remove those words.");
        }
        if (namesAFactor(line)) {
            throw new BadValue(
                    said + " names a factor or a sign, which may apply to the rows",
                    "Work it into the numbers if it does, and remove those words.");
        }
    }

    /** "Cancelled bookings are not shown" names none. */
    private static boolean namesCancelledRows(String line) {
        return Cue.CANCELLED.isIn(line)
                && !Cue.NEGATION.isIn(line)
                && !Cue.OTHER_SUBJECT.isIn(line)
                && !Cue.REPLACING.isIn(line);
    }

    private static boolean namesAFactor(String line) {
        return Cue.REVERSED_SIGN.isIn(line)
                || (TIMES_TEN.matcher(line).find()
                        && Units.declaredIn(line).stream().allMatch(unit -> unit.exponent() == 0))
                || FACTOR.matcher(line)
                        .results()
                        .anyMatch(found -> Cue.FACTOR.isIn(found.group(1))
                                && !Cue.OTHER_SUBJECT.isIn(found.group(1))
                                && !Cue.VOLUME_FACTOR.isIn(found.group(1))
                                && !found.group(2).matches("1([.,]00?)?|100"));
    }

    /** A line must be no more than the word, as a sheet's name is, to cancel a whole table. */
    static @Nullable Status statusIn(Header header) {
        String title = header.title();
        if (title.lines().anyMatch(line -> Cue.CANCELLED.is(line.replaceFirst("(?i)^status\\W*", "")))) {
            return Status.CANCELLED;
        }
        boolean preliminary = Cue.PRELIMINARY.isAffirmedIn(title);
        return preliminary == Cue.REVISED.isAffirmedIn(title) ? null : preliminary ? Status.PRELIMINARY : Status.FINAL;
    }

    /** Whether a note among or below the rows says what only a title may. */
    static boolean bearsOnRows(String note) {
        return saysNet(note)
                || namesAFactor(note)
                || Cue.HOUR_ENDING.isIn(note)
                || Cue.STAMP_ENDING.isIn(note)
                || Cue.STANDARD_TIME.isIn(note);
    }

    /** "Heizwert: 10,2 kWh/m³" describes the gas, and not the quantities. */
    static boolean saysNet(String text) {
        String rest = GAS_QUALITY.matcher(text).replaceAll("");
        return Cue.NET_CALORIFIC.isAffirmedIn(rest) || MARKED_UNIT.matcher(rest).find();
    }

    static BadValue netCalorific(String said) {
        return new BadValue(
                said
                        + " names the net calorific value, but the lists price kWh of gross calorific value, which are about a tenth more",
                "Convert the figures with the gas's own ratio of the two, and remove those words.");
    }
}
