package org.gastariff.internal.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;

/** What a list is found by: whose it is, and which gas days it prices. */
public record ListHead(ListFiles files, String operator, List<String> aliases, Days validity, GasCalendar calendar) {
    static List<Fault> conflictsAmong(List<ListHead> lists) {
        List<Fault> conflicts = new ArrayList<>();
        for (int i = 0; i < lists.size(); i++) {
            for (ListHead earlier : lists.subList(0, i)) {
                lists.get(i).conflictWith(earlier).ifPresent(conflicts::add);
            }
        }
        return conflicts;
    }

    private Optional<Fault> conflictWith(ListHead other) {
        String id = other.files.id();
        if (!operator.equals(other.operator)) {
            return aliases.stream()
                    .filter(other.aliases::contains)
                    .findFirst()
                    .map(alias -> faultAt(
                            ListKey.OPERATOR_ALIASES,
                            "the alias '" + alias + "' also names the operator of " + id,
                            "Remove it from one of them."));
        }
        if (validity.overlaps(other.validity)) {
            return Optional.of(faultAt(
                    ListKey.VALID_FROM,
                    "the validity of " + files.id() + " overlaps that of " + id + " on "
                            + validity.within(other.validity),
                    "Change valid-from or valid-to, so that each gas day has one list."));
        }
        if (!calendar.zone().equals(other.calendar.zone())
                || !calendar.dayStart().equals(other.calendar.dayStart())) {
            return Optional.of(faultAt(
                    ListKey.TIME_ZONE,
                    "the time zone or gas day start differs from that of " + id,
                    "An operator's lists share one gas day; give the list an operator id of its own."));
        }
        return Optional.empty();
    }

    private Fault faultAt(ListKey key, String cause, String fix) {
        String text = files.text(ListFiles.DESCRIPTOR);
        return Fault.at(
                Place.of(files.pathOf(ListFiles.DESCRIPTOR), Text.lineAt(text, text.indexOf(key.word() + ":"))),
                cause,
                fix);
    }
}
