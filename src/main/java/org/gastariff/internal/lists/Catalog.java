package org.gastariff.internal.lists;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** All the lists of a rules folder, by operator. */
public final class Catalog {
    private final List<PriceList> lists;
    private final Map<String, Operator> byName = new HashMap<>();
    private final SortedMap<String, Operator> byId = new TreeMap<>();

    private Catalog(List<PriceList> lists, List<PriceList> assumed, boolean lenient) {
        this.lists = lists;
        lists.stream().collect(groupingBy(PriceList::operator)).forEach((id, own) -> {
            PriceList forced =
                    own.stream().filter(assumed::contains).findFirst().orElse(null);
            var operator = new Operator(own, forced, lenient);
            byId.put(id, operator);
            own.forEach(list -> list.operatorAliases().forEach(alias -> byName.put(Text.folded(alias), operator)));
        });
        byName.putAll(byId);
    }

    /** Throws if lists contradict each other. */
    public static Catalog of(List<PriceList> lists) {
        var faults = new Faults();
        conflictsAmong(lists).forEach(faults::addOfRules);
        faults.throwIfAny();
        return new Catalog(lists, List.of(), false);
    }

    public static List<Fault> conflictsAmong(List<PriceList> lists) {
        List<Fault> conflicts = new ArrayList<>();
        for (int i = 0; i < lists.size(); i++) {
            for (PriceList earlier : lists.subList(0, i)) {
                conflictOf(lists.get(i), earlier).ifPresent(conflicts::add);
            }
        }
        return conflicts;
    }

    private static Optional<Fault> conflictOf(PriceList list, PriceList other) {
        if (!list.operator().equals(other.operator())) {
            return list.operatorAliases().stream()
                    .filter(other.operatorAliases()::contains)
                    .findFirst()
                    .map(alias -> faultAt(
                            list,
                            "operator-aliases",
                            "the alias '" + alias + "' also names the operator of " + other,
                            "Remove it from one of them."));
        }
        if (list.validity().overlaps(other.validity())) {
            return Optional.of(faultAt(
                    list,
                    "valid-from",
                    "the validity of " + list + " overlaps that of " + other + " on "
                            + list.validity().within(other.validity()),
                    "Change valid-from or valid-to, so that each gas day has one list."));
        }
        if (!list.calendar().zone().equals(other.calendar().zone())
                || !list.calendar().dayStart().equals(other.calendar().dayStart())) {
            return Optional.of(faultAt(
                    list,
                    "time-zone",
                    "the time zone or gas day start differs from that of " + other,
                    "An operator's lists share one gas day; give the list an operator id of its own."));
        }
        return Optional.empty();
    }

    private static Fault faultAt(PriceList list, String key, String cause, String fix) {
        String text = list.files().text(ListFiles.DESCRIPTOR);
        return Fault.at(Place.of(list.descriptor().file(), Text.lineAt(text, text.indexOf(key + ":"))), cause, fix);
    }

    /** A catalog in which each of these lists prices every day of its operator. */
    public Catalog assuming(List<String> listIds) {
        List<PriceList> assumed = listIds.stream().map(this::list).distinct().toList();
        if (assumed.stream().map(PriceList::operator).distinct().count() < assumed.size()) {
            throw new BadValue("only one list of each operator can be assumed");
        }
        return new Catalog(lists, assumed, false);
    }

    /** For reading without pricing: on a day that no list covers, points are looked up in the nearest. */
    public Catalog withNearestLists() {
        return new Catalog(lists, List.of(), true);
    }

    public List<PriceList> lists() {
        return lists;
    }

    public Collection<Operator> operators() {
        return byId.values();
    }

    public PriceList list(String id) {
        for (PriceList list : lists) {
            if (list.id().equalsIgnoreCase(id)) {
                return list;
            }
        }
        throw FaultKind.UNKNOWN_NAME.of(new BadValue(
                Text.quoted(id) + " is not a price list",
                "Use one of: " + lists.stream().map(PriceList::id).collect(joining(", ")) + "."));
    }

    public @Nullable Operator findOperator(String name) {
        Operator exact = byName.get(name);
        return exact != null ? exact : byName.get(Text.folded(name));
    }

    public Operator operator(String name) {
        Operator operator = findOperator(name);
        if (operator == null) {
            throw BadValue.unknown(name, "an operator with a price list", byId.keySet());
        }
        return operator;
    }

    public String fingerprint() {
        return fingerprintOf(lists.stream().map(PriceList::files).toList());
    }

    public static String fingerprintOf(List<ListFiles> lists) {
        var sum = new Sha256();
        lists.forEach(list -> sum.add(list.fingerprint()));
        return sum.hex();
    }
}
