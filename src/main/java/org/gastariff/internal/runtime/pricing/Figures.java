package org.gastariff.internal.runtime.pricing;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.Matchable;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Row;

/** Makes the figures that a rule names, for emitted DRL and for the proofs. */
public final class Figures {
    /** That of a term which is left out. */
    public static final Figure NONE = of(Fraction.ZERO);

    private static final int MOST_REMEMBERED = 10_000;
    private static final Map<String, Figure.Written> PARSED = new ConcurrentHashMap<>();

    private Figures() {}

    public static Figure of(Fraction number) {
        return new Figure.Written(number, "", null);
    }

    public static Figure written(String text) {
        try {
            return parsed(text);
        } catch (BadValue problem) {
            return faulty(problem, text, Figure.Failing.AS_ITS_RULE_FIRES);
        }
    }

    private static Figure.Written parsed(String text) {
        Figure.Written known = PARSED.get(text);
        if (known == null) {
            known = new Figure.Written(WrittenFigure.parse(text), text, null);
            if (PARSED.size() < MOST_REMEMBERED) {
                PARSED.put(text, known);
            }
        }
        return known;
    }

    public static Figure decimals(Exact count) {
        try {
            return of(Fraction.of(count.asDecimals()));
        } catch (BadValue problem) {
            return faulty(problem, count, Figure.Failing.AS_ITS_RULE_FIRES);
        }
    }

    /** Of a table's row, or of a fact's row in points.csv. Where a list reads those, only facts at one point are alike. */
    public static Figure cell(Matchable owner, String column) {
        if (owner instanceof Row row) {
            return cell(row.line(), column);
        }
        List<Point> points = ((Fact) owner).situation().points();
        return points.size() == 1
                ? cell(points.get(0).line(), column)
                : new Figure.Faulty(
                        "pointFigure needs a fact with a point and a direction",
                        "Add the conditions point != \"\" and direction != \"\".",
                        column,
                        Figure.Failing.AS_ITS_RULE_FIRES);
    }

    private static Figure cell(RuleTable.Line line, String column) {
        try {
            String text = line.cell(column);
            return new Figure.Written(parsed(text).value(), text, line.placeOf(column));
        } catch (BadValue problem) {
            return faulty(problem, line.find(column) == null ? column : line.placeOf(column), Figure.Failing.WHEN_USED);
        }
    }

    public static Figure word(Word word, String... names) {
        return new Figure.Call(word, List.of(names));
    }

    private static Figure faulty(BadValue problem, Object source, Figure.Failing failing) {
        return new Figure.Faulty(problem.reason(), problem.fix(), source, failing);
    }
}
