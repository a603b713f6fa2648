package org.gastariff.internal.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.gastariff.fault.Fault;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * All the lists of a rules folder, by operator. A list's points and tables are read when it or its operator is first
 * asked for, and whatever gives a list or an operator throws RuleException if that is malformed. Thread-safe.
 */
public final class Catalog {
    /** The head is null if even that is malformed. */
    private record Entry(ListFiles files, @Nullable ListHead head, Supplier<PriceList> list) {
        static Entry of(ListFiles files) {
            return new Entry(files, Descriptor.headOf(files), new Lazy<>(() -> Descriptor.read(files)));
        }

        static Entry of(PriceList list) {
            return new Entry(list.files(), list.head(), () -> list);
        }

        /** A list without a head may be that of any operator whom it mentions. */
        boolean mayBeOf(String operator) {
            return head != null
                    ? head.binds(operator)
                    : Text.folded(files.id() + files.texts().get(ListFiles.DESCRIPTOR))
                            .contains(operator);
        }
    }

    private final List<Entry> entries;
    private final Map<String, Lazy<Operator>> byName = new HashMap<>();
    private final SortedMap<String, Lazy<Operator>> byId = new TreeMap<>();

    private Catalog(List<Entry> entries, List<PriceList> assumed, Operator.Beyond beyond) {
        this.entries = entries;
        for (ListHead head : headsOf(entries)) {
            for (Seller seller : head.sellers()) {
                Lazy<Operator> operator = byId.computeIfAbsent(
                        seller.id(),
                        id -> new Lazy<>(() -> {
                            List<PriceList> own = read(entry -> entry.mayBeOf(id));
                            return new Operator(
                                    id,
                                    own,
                                    own.stream()
                                            .filter(assumed::contains)
                                            .findFirst()
                                            .orElse(null),
                                    beyond);
                        }));
                seller.aliases().forEach(alias -> byName.put(Text.folded(alias), operator));
            }
        }
        byName.putAll(byId);
    }

    /** Throws RuleException if lists contradict each other. */
    public static Catalog of(List<ListFiles> folders) {
        return checked(folders.stream().map(Entry::of).toList());
    }

    public static Catalog ofRead(List<PriceList> lists) {
        return checked(lists.stream().map(Entry::of).toList());
    }

    /** With this in the place of the list that has the same id. */
    public Catalog with(PriceList list) {
        return checked(entries.stream()
                .map(entry -> entry.files.id().equals(list.id()) ? Entry.of(list) : entry)
                .toList());
    }

    private static Catalog checked(List<Entry> entries) {
        var faults = new Faults();
        ListHead.conflictsAmong(headsOf(entries)).forEach(faults::addOfRules);
        faults.throwIfAny();
        return new Catalog(entries, List.of(), Operator.Beyond.NOTHING);
    }

    private static List<ListHead> headsOf(List<Entry> entries) {
        return entries.stream().map(Entry::head).filter(Objects::nonNull).toList();
    }

    public static List<Fault> conflictsAmong(List<PriceList> lists) {
        return ListHead.conflictsAmong(lists.stream().map(PriceList::head).toList());
    }

    /** A catalog in which each of these lists prices every day of its operator. In a forecast, other operators' last lists never end. */
    public Catalog assuming(List<String> listIds, boolean forecast) {
        List<PriceList> assumed = listIds.stream().map(this::list).distinct().toList();
        List<String> bound =
                assumed.stream().flatMap(list -> list.operators().stream()).toList();
        if (Set.copyOf(bound).size() < bound.size()) {
            throw new BadValue("only one list of each operator can be assumed");
        }
        return new Catalog(entries, assumed, forecast ? Operator.Beyond.FORECAST : Operator.Beyond.NOTHING);
    }

    /** For reading without pricing: on a day that no list covers, points are looked up in the nearest. */
    public Catalog withNearestLists() {
        return new Catalog(entries, List.of(), Operator.Beyond.NEAREST);
    }

    /** Throws the faults of all that are malformed. */
    private List<PriceList> read(Predicate<Entry> wanted) {
        var faults = new Faults();
        List<PriceList> lists = new ArrayList<>();
        for (Entry entry : entries.stream().filter(wanted).toList()) {
            try {
                lists.add(entry.list.get());
            } catch (RuleException malformed) {
                faults.addAll(malformed);
            }
        }
        faults.throwIfAny();
        return List.copyOf(lists);
    }

    public List<ListFiles> files() {
        return entries.stream().map(Entry::files).toList();
    }

    public List<String> ids() {
        return entries.stream().map(entry -> entry.files.id()).toList();
    }

    /** Reads all. */
    public List<PriceList> lists() {
        return read(entry -> true);
    }

    /** Reads all, and leaves out those with a malformed list, which stops a run that asks for them by name. */
    public List<Operator> operators() {
        List<Operator> sound = new ArrayList<>();
        for (Lazy<Operator> operator : byId.values()) {
            try {
                sound.add(operator.get());
            } catch (RuleException malformed) {
                // Whoever needs this operator is told.
            }
        }
        return sound;
    }

    public PriceList list(String id) {
        for (Entry entry : entries) {
            if (entry.files.id().equalsIgnoreCase(id)) {
                return entry.list.get();
            }
        }
        throw FaultKind.UNKNOWN_NAME.of(new BadValue(
                Text.quoted(id) + " is not a price list", "Use one of: " + String.join(", ", ids()) + "."));
    }

    public @Nullable Operator findOperator(String name) {
        Lazy<Operator> exact = byName.get(name);
        Lazy<Operator> operator = exact != null ? exact : byName.get(Text.folded(name));
        if (operator == null) {
            read(entry -> entry.head
                    == null); // The name may be that of a list without a head, whose fault is then the cause.
            return null;
        }
        return operator.get();
    }

    public Operator operator(String name) {
        Operator operator = findOperator(name);
        if (operator == null) {
            throw BadValue.unknown(name, "an operator with a price list", byId.keySet());
        }
        return operator;
    }

    /** Those that the list binds. */
    public List<Operator> operatorsOf(PriceList list) {
        return list.operators().stream().map(this::operator).toList();
    }

    /** Of all lists, read or not. */
    public String fingerprint() {
        return fingerprintOf(files());
    }

    public static String fingerprintOf(List<ListFiles> lists) {
        var sum = new Sha256();
        lists.forEach(list -> sum.add(list.fingerprint()));
        return sum.hex();
    }
}
