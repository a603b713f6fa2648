package org.gastariff.internal.api;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;

/** The files of some lists, which may be faulty, and their engine, which is made when it is first needed. */
public final class RuleSet {
    private final List<ListFiles> files;
    private final Backend backend;
    private final RunOptions.Progress progress;
    private final Lazy<Engine> engine;

    public RuleSet(List<ListFiles> files, Backend backend) {
        this(files, backend, RunOptions.DEFAULT.progress(), new Lazy<>(() -> Engine.of(files, backend)));
    }

    private RuleSet(List<ListFiles> files, Backend backend, RunOptions.Progress progress, Lazy<Engine> engine) {
        this.files = files;
        this.backend = backend;
        this.progress = progress;
        this.engine = engine;
    }

    public RuleSet with(List<ListFiles> otherFiles, Backend otherBackend) {
        return new RuleSet(otherFiles, otherBackend).reportingTo(progress);
    }

    public RuleSet reportingTo(RunOptions.Progress listener) {
        return new RuleSet(files, backend, listener, engine);
    }

    public List<ListFiles> files() {
        return files;
    }

    public List<String> ids() {
        return files.stream().map(ListFiles::id).toList();
    }

    /** Throws BadValue if there is no such list. */
    public ListFiles files(String id) {
        return files.stream()
                .filter(list -> list.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> BadValue.unknown(id, "a price list", ids()));
    }

    /** Whether a list's id is among these, where none stands for all. */
    public Predicate<String> among(String... chosen) {
        List<String> ids = Stream.of(chosen).map(id -> files(id).id()).toList();
        return id -> ids.isEmpty() || ids.contains(id);
    }

    public Backend backend() {
        return backend;
    }

    public Engine engine() {
        return engine.get();
    }

    public Rulebook rulebook(String id) {
        return engine().rulebook(engine().catalog().list(id));
    }

    /** The options of a run that tells this set's listener how far it is. */
    public RunOptions watching(RunOptions options) {
        return options.reportingTo(progress);
    }
}
