package org.gastariff.internal.runtime.engine;

import java.util.List;
import java.util.function.Supplier;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Origin;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PointNames;

/** Ties a complaint about a row to its column. */
final class RowFaults {
    private RowFaults() {}

    static <T> T read(Origin row, String column, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadValue problem) {
            throw refusal(row, column, problem);
        }
    }

    static InputException refusal(Origin row, String column, BadValue problem) {
        return new InputException(List.of(problem.at(row.place(column))), false);
    }

    static List<Account.Stretch> stretches(Account account, Days period, Origin row) {
        try {
            return account.stretchesOf(period);
        } catch (BadValue problem) {
            boolean startsOutside = account.operator()
                            .findListOn(
                                    Days.later(period.first(), account.billed().first()))
                    == null;
            throw refusal(row, startsOutside ? "start" : "end", problem);
        }
    }

    static Point point(PointNames points, String name, String direction, Origin row) {
        String column = "point";
        try {
            List<Point> directions = points.named(name);
            column = "direction";
            return points.towards(directions, direction);
        } catch (BadValue problem) {
            throw refusal(row, column, problem);
        }
    }
}
