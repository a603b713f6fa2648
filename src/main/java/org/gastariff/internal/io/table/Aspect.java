package org.gastariff.internal.io.table;

import java.util.List;
import org.gastariff.internal.io.notation.DateForms;

/** What a column that is not used looks like. */
enum Aspect {
    STATUS("status"),
    /** Such as "cancelled", with yes or no below it. */
    CANCELLED_FLAG("status"),
    IN_FORCE_FLAG("status"),
    PRELIMINARY_FLAG("status"),
    /** Such as "final", with yes or no below it, or with figures that may replace the row's. */
    REVISED(""),
    VERSION("version"),
    SIGN("a sign, which must change nothing"),
    FACTOR("a factor, which must be 1"),
    /** Beside a start that is a date. */
    TIME("a time, which must be the edge of a day"),
    /** The length of each row's period. */
    RESOLUTION("a resolution, which must fit the starts"),
    /** Of a period that would otherwise be an hour or a day. */
    END("an end, which must fit the starts"),
    /** About a payment, a price or the like, so that a status in it may not be the row's. */
    OTHER_SUBJECT(""),
    REMARK("");

    private final String use;

    Aspect(String use) {
        this.use = use;
    }

    String use() {
        return use;
    }

    boolean isStatus() {
        return use.equals(STATUS.use);
    }

    static Aspect of(Header header, int index, FirstRows first) {
        String heading = header.headings().get(index).text();
        List<String> cells = first.cellsAt(index);
        if (index == header.indexOf("status")) {
            return STATUS;
        }
        if (Cue.OTHER_SUBJECT.isIn(heading)) {
            return OTHER_SUBJECT;
        }
        Aspect aspect = ofAStatus(heading, cells);
        aspect = aspect != REMARK ? aspect : ofAFigure(header, heading, cells);
        return aspect != REMARK || !header.has("start") || Cue.RECORD_KEEPING.isIn(heading)
                ? aspect
                : ofATime(header, heading, cells, first.startsHaveTimes(header));
    }

    private static Aspect ofAStatus(String heading, List<String> cells) {
        if (Cue.CANCELLED.isIn(heading) || Cue.CANCELLATION.isIn(heading)) {
            return CANCELLED_FLAG;
        }
        boolean dated = cells.stream().anyMatch(DateForms::looksLikeADate);
        if ((Cue.STATUS.isIn(heading) && !dated)
                || (Cue.STATE.isIn(heading) && cells.stream().anyMatch(cell -> Status.of(cell) != null))) {
            return STATUS;
        }
        if (Cue.REVISED.isIn(heading) && !dated) {
            return REVISED;
        }
        if (cells.isEmpty() || !cells.stream().allMatch(cell -> Cue.YES.is(cell) || Cue.NO.is(cell))) {
            return REMARK;
        }
        return Cue.IN_FORCE.isIn(heading) ? IN_FORCE_FLAG : Cue.PRELIMINARY.isIn(heading) ? PRELIMINARY_FLAG : REMARK;
    }

    /** Beside a booking, a multiplier is the price list's. */
    private static Aspect ofAFigure(Header header, String heading, List<String> cells) {
        if (Cue.SIGN.isIn(heading) || heading.matches("\\+ ?/? ?-|±") || (cells.contains("+") && cells.contains("-"))) {
            return SIGN;
        }
        if (Cue.FACTOR.isIn(heading) || (Cue.MULTIPLIER.isIn(heading) && !header.has("capacity"))) {
            return FACTOR;
        }
        return Cue.VERSION.isIn(heading) ? VERSION : REMARK;
    }

    private static Aspect ofATime(Header header, String heading, List<String> cells, boolean startsHaveTimes) {
        boolean ends = header.has("end") || header.has("end_time");
        if (!ends && Cue.END.isIn(heading) && cells.stream().anyMatch(DateForms::looksLikeADate)) {
            return END;
        }
        if (!ends && Cue.RESOLUTION.isIn(heading) && cells.stream().noneMatch(DateForms::isTimeOfDay)) {
            return RESOLUTION;
        }
        boolean timed = Cue.HOUR.isIn(heading)
                || cells.stream().anyMatch(cell -> cell.contains(":") && DateForms.isTimeOfDay(cell));
        return timed && !startsHaveTimes ? TIME : REMARK;
    }
}
