package org.gastariff.internal.runtime.facts;

import java.util.List;
import java.util.function.Function;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.TradeRow;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.Point;

/** Something to be priced. */
public abstract class Fact extends SessionFact {

    private final Situation situation;

    private final FactType type;

    Fact(FactType type, Situation situation) {
        this.type = type;
        this.situation = situation;
    }

    /** Not "type", which rules know as a booking's capacity type. */
    public FactType factType() {
        return type;
    }

    /** A fault of the rules, with this fact as the case that meets it. */
    public Fault meeting(Fault fault, String circumstances) {
        return fault.withCause(fault.cause() + ". This happens for " + this + circumstances);
    }

    public Situation situation() {
        return situation;
    }

    /** The id of the booking or event; empty for flows. */
    public String reference() {
        return "";
    }

    public String getPoint() {
        return situation.scope().point();
    }

    public String getDirection() {
        return situation.scope().direction();
    }

    public String getPointType() {
        return ofPoint(Point::type);
    }

    public String pointColumn(String column) {
        List<Point> points = situation.points();
        return points.size() == 1
                ? points.get(0).line().cell(column)
                : ofPoint(point -> point.line().cell(column));
    }

    /** Empty without a point, or where its directions differ and the event names neither. */
    private String ofPoint(Function<Point, String> cell) {
        List<Point> points = situation.points();
        String first = points.isEmpty() ? "" : cell.apply(points.get(0));
        return points.size() < 2 || first.equals(cell.apply(points.get(1))) ? first : "";
    }

    public String getMonth() {
        return Days.monthName(situation.days().first());
    }

    public String getWeekday() {
        return Days.weekdayName(situation.days().first());
    }

    /** Whether no earlier fact of the same row or series lies in this month. */
    public boolean isFirstInMonth() {
        return true;
    }

    public int getTrades() {
        return situation.trades().size();
    }

    public int getYellowZoneTrades() {
        return (int) situation.trades().stream().filter(TradeRow::yellowZone).count();
    }

    String whereAndWhen() {
        String where = situation.where();
        return (where.isEmpty() ? "" : " at " + where) + ", " + situation.days();
    }
}
