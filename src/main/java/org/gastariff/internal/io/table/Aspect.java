package org.gastariff.internal.io.table;

import java.util.List;
import java.util.stream.Stream;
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
    /** Where nothing else names one. */
    UNIT("a unit, which must be the usual one"),
    /** Where nothing else names one. */
    ZONE("a zone, which must be the local one"),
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
        aspect = aspect != REMARK ? aspect : ofAFigure(header, heading, first, cells);
        if (aspect != REMARK
                || !header.has("start")
                || Cue.RECORD_KEEPING.isIn(heading)
                || header.headings().get(index).unit() != null) {
            return aspect;
        }
        return Cue.ZONE.isIn(heading)
                        && first.lacksAZone(header)
                        && cells.stream().noneMatch(DateForms::looksLikeADate)
                ? ZONE
                : ofATime(header, heading, cells, first.startsHaveTimes(header));
    }

    private static boolean holdsStatuses(String heading, List<String> cells) {
        if (Cue.STATUS.isIn(heading)) {
            return !Cue.ASIDE.isIn(heading) && cells.stream().noneMatch(DateForms::looksLikeADate);
        }
        List<Status> named = cells.stream()
                .distinct()
                .flatMap(cell -> Stream.ofNullable(Status.exactly(cell)))
                .toList();
        return (Cue.STATE.isIn(heading) && !named.isEmpty())
                || (named.contains(Status.FINAL) && named.contains(Status.PENDING));
    }

    private static Aspect ofAStatus(String heading, List<String> cells) {
        if (Cue.CANCELLED.isIn(heading) || Cue.CANCELLATION.isIn(heading)) {
            return CANCELLED_FLAG;
        }
        if (holdsStatuses(heading, cells)) {
            return STATUS;
        }
        if (Cue.REVISED.isIn(heading) && cells.stream().noneMatch(DateForms::looksLikeADate)) {
            return REVISED;
        }
        if (cells.isEmpty() || !cells.stream().allMatch(cell -> Cue.YES.is(cell) || Cue.NO.is(cell))) {
            return REMARK;
        }
        return Cue.IN_FORCE.isIn(heading) ? IN_FORCE_FLAG : Cue.PRELIMINARY.isIn(heading) ? PRELIMINARY_FLAG : REMARK;
    }

    /** A trade's side does not count. Beside a booking, a multiplier is the price list's. */
    private static Aspect ofAFigure(Header header, String heading, FirstRows first, List<String> cells) {
        if (Cue.SIGN.isIn(heading) || heading.matches("\\+ ?/? ?-|±") || cells.containsAll(List.of("+", "-"))) {
            return header.has("price") && !cells.contains("-") ? REMARK : SIGN;
        }
        if (Cue.FACTOR.isIn(heading) || (Cue.MULTIPLIER.isIn(heading) && !header.has("capacity"))) {
            return Cue.VOLUME_FACTOR.isIn(heading) && first.nameEnergy(header) ? REMARK : FACTOR;
        }
        if (Cue.UNIT.isIn(heading) && !Cue.ASIDE.isIn(heading)) {
            return UNIT;
        }
        return Cue.VERSION.isIn(heading) ? VERSION : REMARK;
    }

    private static Aspect ofATime(Header header, String heading, List<String> cells, boolean startsHaveTimes) {
        boolean ends = header.has("end") || header.has("end_time");
        if (!ends && Cue.END.isIn(heading) && cells.stream().anyMatch(DateForms::looksLikeADate)) {
            return END;
        }
        boolean lasts = Cue.RESOLUTION.isIn(heading) || (startsHaveTimes && Cue.DURATION.isIn(heading));
        if (!ends && lasts && cells.stream().noneMatch(DateForms::isTimeOfDay)) {
            return RESOLUTION;
        }
        boolean timed = Cue.HOUR.isIn(heading)
                || cells.stream().anyMatch(cell -> cell.contains(":") && DateForms.isTimeOfDay(cell));
        return timed && !startsHaveTimes ? TIME : REMARK;
    }
}
