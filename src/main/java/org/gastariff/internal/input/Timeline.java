package org.gastariff.internal.input;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.ParameterValue;
import org.jspecify.annotations.Nullable;

/** Which of a parameter's rows wins on each day, for one scope. */
final class Timeline {
    private record Outcome(
            @Nullable ParameterValue winner, @Nullable Fault fault) {}

    private final NavigableMap<LocalDate, Outcome> fromDay;

    Timeline(ParameterSpec spec, List<ParameterRow> rows) {
        fromDay = outcomesOf(rows);
        fromDay.replaceAll((day, outcome) -> checked(outcome, spec));
    }

    static List<Fault> tiesAmong(List<ParameterRow> rows) {
        return outcomesOf(rows).values().stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.fault))
                .toList();
    }

    private static NavigableMap<LocalDate, Outcome> outcomesOf(List<ParameterRow> rows) {
        var starting = new TreeMap<LocalDate, List<ParameterRow>>();
        for (ParameterRow row : rows) {
            starting.computeIfAbsent(row.days().first(), day -> new ArrayList<>())
                    .add(row);
            starting.computeIfAbsent(row.days().last().plusDays(1), day -> new ArrayList<>());
        }
        var outcomes = new TreeMap<LocalDate, Outcome>();
        var previous = new Outcome(null, null);
        outcomes.put(LocalDate.MIN, previous);
        List<ParameterRow> active = new ArrayList<>();
        for (var change : starting.entrySet()) {
            active.removeIf(row -> row.days().last().isBefore(change.getKey()));
            active.addAll(change.getValue());
            Outcome outcome = outcomeOf(active);
            if (!outcome.equals(previous)) {
                outcomes.put(change.getKey(), outcome);
                previous = outcome;
            }
        }
        return outcomes;
    }

    private static Outcome outcomeOf(List<ParameterRow> active) {
        ParameterRow best = null;
        Fault tie = null;
        for (ParameterRow row : active) {
            if (best == null || row.rank() > best.rank()) {
                best = row;
                tie = null;
            } else if (row.rank() == best.rank() && !row.agreesWith(best)) {
                tie = row.tieWith(best);
            }
        }
        return new Outcome(best == null ? null : best.setting(), tie);
    }

    /** An operator's lists may allow different values for one name. */
    private static Outcome checked(Outcome outcome, ParameterSpec spec) {
        ParameterValue winner = outcome.winner;
        if (winner == null || outcome.fault != null) {
            return outcome;
        }
        try {
            return new Outcome(spec.settingOf(winner.value(), Numbers::standard, winner.source()), null);
        } catch (BadValue problem) {
            return new Outcome(winner, problem.at(winner.source()));
        }
    }

    @Nullable
    ParameterValue on(LocalDate day) {
        Outcome outcome = requireNonNull(fromDay.floorEntry(day)).getValue();
        if (outcome.fault != null) {
            throw new InputException(List.of(outcome.fault), false);
        }
        return outcome.winner;
    }

    LocalDate unchangedUntil(LocalDate day) {
        LocalDate change = fromDay.higherKey(day);
        return change == null ? Days.ALL.last() : change.minusDays(1);
    }
}
