package org.gastariff.internal.runtime.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.Portfolio;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.drools.DroolsVersion;
import org.gastariff.internal.runtime.drools.Rulebook;

/** The lists of one rules folder. Each is read and compiled when it is first needed. Thread-safe. */
public final class Engine {
    private final Catalog catalog;
    private final Backend backend;
    private final Map<PriceList, Lazy<Rulebook>> rulebooks = new ConcurrentHashMap<>();
    private final Lazy<String> fingerprint;

    private Engine(Catalog catalog, Backend backend) {
        this.catalog = catalog;
        this.backend = backend;
        this.fingerprint = new Lazy<>(catalog::fingerprint);
    }

    /** Throws RuleException if lists contradict each other. */
    public static Engine of(List<ListFiles> folders, Backend backend) {
        return new Engine(Catalog.of(folders), backend);
    }

    public static Engine ofRead(List<PriceList> lists, Backend backend) {
        return new Engine(Catalog.ofRead(lists), backend);
    }

    /** With this in the place of the list that has the same id. */
    public Engine with(Rulebook replacement) {
        var changed = new Engine(catalog.with(replacement.list()), backend);
        changed.rulebooks.putAll(rulebooks);
        changed.rulebooks.put(replacement.list(), new Lazy<>(() -> replacement));
        return changed;
    }

    private Lazy<Rulebook> compilationOf(PriceList list) {
        Lazy<Rulebook> known = rulebooks.get(list);
        return known != null
                ? known
                : rulebooks.computeIfAbsent(
                        list,
                        unused -> Lazy.detached(
                                () -> DroolsVersion.blamedIfOther(() -> Rulebook.compile(list, backend))));
    }

    public Backend backend() {
        return backend;
    }

    public List<ListFiles> files() {
        return catalog.files();
    }

    public Catalog catalog() {
        return catalog;
    }

    public String fingerprint() {
        return fingerprint.get();
    }

    public Rulebook rulebook(PriceList list) {
        return compilationOf(list).get();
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
                            "every day of " + String.join(", ", list.operators()) + " is priced with " + list
                                    + ", whatever its validity (" + list.validity() + ")");
        }
        return Portfolio.read(sources, context, list -> {
            if (options.threads() > 1) {
                compilationOf(list).prefetch();
            }
        });
    }

    private Catalog catalogFor(RunOptions options) {
        try {
            return options.assumed().isEmpty() && !options.forecast()
                    ? catalog
                    : catalog.assuming(options.assumed(), options.forecast());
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
