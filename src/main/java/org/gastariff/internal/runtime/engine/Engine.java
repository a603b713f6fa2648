package org.gastariff.internal.runtime.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.drools.DroolsVersion;
import org.gastariff.internal.runtime.drools.Rulebook;

/** The lists of one rules folder. Each is compiled when it is first needed. Thread-safe. */
public final class Engine {
    private final Catalog catalog;
    private final Backend backend;
    private final Map<PriceList, Lazy<Rulebook>> rulebooks;
    private final Lazy<String> fingerprint;

    private Engine(Catalog catalog, Backend backend, Map<PriceList, Lazy<Rulebook>> rulebooks) {
        this(catalog, backend, rulebooks, catalog::fingerprint);
    }

    private Engine(
            Catalog catalog, Backend backend, Map<PriceList, Lazy<Rulebook>> rulebooks, Supplier<String> fingerprint) {
        this.catalog = catalog;
        this.backend = backend;
        this.rulebooks = rulebooks;
        this.fingerprint = new Lazy<>(fingerprint);
    }

    public static Engine of(List<ListFiles> folders, Backend backend) {
        var faults = new Faults();
        List<PriceList> lists = new ArrayList<>();
        for (ListFiles folder : folders) {
            try {
                lists.add(Descriptor.read(folder));
            } catch (RuleException malformed) {
                faults.addAll(malformed);
            }
        }
        faults.throwIfAny();
        return ofRead(lists, backend);
    }

    /**
     * For a run about one operator, which reads only the lists that may be its own. Its fingerprint is still that of all.
     * Throws RuleException if one of those is malformed.
     */
    public static Engine forOperator(String name, List<ListFiles> folders, Backend backend) {
        Engine naming = of(mentioning(name, folders), backend);
        Operator operator = naming.catalog.findOperator(name);
        if (operator == null) {
            return of(folders, backend);
        }
        Engine own = operator.id().equalsIgnoreCase(name) ? naming : of(mentioning(operator.id(), folders), backend);
        return new Engine(own.catalog, backend, own.rulebooks, () -> Catalog.fingerprintOf(folders));
    }

    private static List<ListFiles> mentioning(String name, List<ListFiles> folders) {
        return folders.stream()
                .filter(list -> Text.folded(list.text(ListFiles.DESCRIPTOR)).contains(Text.folded(name)))
                .toList();
    }

    /** Starts compiling the list on another thread. */
    public void prepare(PriceList list) {
        requireNonNull(rulebooks.get(list)).prefetch();
    }

    public static Engine ofRead(List<PriceList> lists, Backend backend) {
        Map<PriceList, Lazy<Rulebook>> rulebooks = new HashMap<>();
        lists.forEach(list -> rulebooks.put(
                list, Lazy.detached(() -> DroolsVersion.blamedIfOther(() -> Rulebook.compile(list, backend)))));
        return new Engine(Catalog.of(lists), backend, rulebooks);
    }

    /** With this in the place of the list that has the same id. */
    public Engine with(Rulebook replacement) {
        List<PriceList> lists = catalog.lists().stream()
                .map(list -> list.id().equals(replacement.list().id()) ? replacement.list() : list)
                .toList();
        Map<PriceList, Lazy<Rulebook>> changed = new HashMap<>(rulebooks);
        changed.put(replacement.list(), new Lazy<>(() -> replacement));
        return new Engine(Catalog.of(lists), backend, changed);
    }

    public Backend backend() {
        return backend;
    }

    public List<ListFiles> files() {
        return catalog.lists().stream().map(PriceList::files).toList();
    }

    public Catalog catalog() {
        return catalog;
    }

    public String fingerprint() {
        return fingerprint.get();
    }

    public Rulebook rulebook(PriceList list) {
        return requireNonNull(rulebooks.get(list)).get();
    }

    /** Reads the input. Its lines are priced as they are taken. */
    public Run start(List<Source> sources, RunOptions options) {
        return new Run(this, read(sources, options));
    }

    public Portfolio read(List<Source> sources, RunOptions options) {
        if (options.billed().isEmpty()) {
            throw new InputException(
                    Place.of(Setting.LAST_MONTH.hint()), "the last month to bill is before the first", "");
        }
        var context = new ReadingContext(catalogFor(options), options, new Faults(), new Notices());
        for (String id : options.assumed()) {
            PriceList list = catalog.list(id);
            context.notices()
                    .add(
                            NoticeKind.LIST_ASSUMED,
                            "every day of " + list.operator() + " is priced with " + list + ", whatever its validity ("
                                    + list.validity() + ")");
        }
        return Portfolio.read(sources, context, list -> {
            if (options.threads() > 1) {
                prepare(list);
            }
        });
    }

    private Catalog catalogFor(RunOptions options) {
        try {
            return options.assumed().isEmpty() ? catalog : catalog.assuming(options.assumed());
        } catch (BadValue problem) {
            throw new InputException(problem.at(Place.of(Setting.ASSUMED_LIST.hint())));
        }
    }

    /** Bookings' own charges, without those on a shipper's whole month. */
    public FinishedRun quote(Source bookings, RunOptions options) {
        return start(List.of(bookings), options).withoutInvoices().collect();
    }

    /** All lines at once. */
    public FinishedRun settle(List<Source> sources, RunOptions options) {
        return start(sources, options).collect();
    }
}
