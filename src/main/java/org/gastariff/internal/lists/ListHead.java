package org.gastariff.internal.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;

/**
 * What a list is found by: whose it is, and which gas days it prices.
 *
 * @param givesWay to a list of a later folder that contradicts it
 */
public record ListHead(ListFiles files, List<Seller> sellers, Days validity, GasCalendar calendar, boolean givesWay) {
    public List<String> operators() {
        return sellers.stream().map(Seller::id).toList();
    }

    public boolean binds(String operator) {
        return sellers.stream().anyMatch(seller -> seller.id().equals(operator));
    }

    public boolean sharesAnOperatorWith(ListHead other) {
        return operators().stream().anyMatch(other::binds);
    }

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
        for (Seller own : sellers) {
            for (Seller theirs : other.sellers) {
                Optional<String> alias = own.aliases().stream()
                        .filter(theirs.aliases()::contains)
                        .findFirst();
                if (alias.isPresent() && !own.id().equals(theirs.id())) {
                    return Optional.of(faultAt(
                            sellers.size() > 1 ? ListKey.OPERATORS : ListKey.OPERATOR_ALIASES,
                            "the alias '" + alias.get() + "' also names the operator of " + id,
                            "Remove it from one of them."));
                }
            }
        }
        return sharesAnOperatorWith(other) ? conflictOverDays(other) : Optional.empty();
    }

    /** With another list of one of its operators. */
    Optional<Fault> conflictOverDays(ListHead other) {
        String id = other.files.id();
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
