package org.gastariff.tools;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.internal.api.Internals;
import org.gastariff.internal.api.RuleSet;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.scenarios.Acceptance;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.internal.tool.scenarios.Suite;

/**
 * The texts of some scenario files, by their paths in a fixtures folder. Immutable.
 *
 * <pre>{@code
 * boolean passed = tools.test(ScenarioFiles.in(Path.of("fixtures")), BigDecimal.ZERO).content().passed();
 * }</pre>
 */
public final class ScenarioFiles {
    final String name;
    final Map<String, String> own;

    /** With those that are borrowed. */
    final Map<String, String> all;

    final List<ListFiles> earlier;

    private ScenarioFiles(String name, Map<String, String> own, Map<String, String> all, List<ListFiles> earlier) {
        this.earlier = earlier;
        this.name = name;
        this.own = own;
        this.all = all;
    }

    /**
     * Those below a folder, or one file, as they are now.
     *
     * @throws org.gastariff.fault.InputException if they cannot be read
     */
    public static ScenarioFiles in(Path folder) {
        Map<String, String> texts = ScenarioFile.textsIn(folder);
        return new ScenarioFiles(folder.toString(), texts, texts, List.of());
    }

    /** Texts in memory, by paths such as {@code acme-2027/capacity.yaml}. */
    public static ScenarioFiles of(Map<String, String> texts) {
        var sorted = new TreeMap<>(texts);
        return new ScenarioFiles("your own files", sorted, sorted, List.of());
    }

    /**
     * These, and the other's files at paths that these lack. A borrowed scenario is passed over if its list is not in
     * use, and no amount is accepted into it.
     */
    public ScenarioFiles borrowing(ScenarioFiles other) {
        var both = new TreeMap<>(other.all);
        both.putAll(all);
        return new ScenarioFiles(name, own, both, earlier);
    }

    /**
     * These, with a further list for which they may have been written. Where it gives an amount that is now missed, the
     * figures that differ from it are named as the cause. The shipped version and the operator's list before are tried anyway.
     *
     * @param older the set that has that list
     * @throws org.gastariff.fault.InputException if it has no list of this id
     */
    public ScenarioFiles writtenFor(Tariffs older, String listId) {
        ListFiles list = Internals.guarded(() -> Internals.of(older).files(listId));
        return new ScenarioFiles(
                name, own, all, Stream.concat(earlier.stream(), Stream.of(list)).toList());
    }

    Suite run(RuleSet rules, int threads, String... listIds) {
        Engine engine = rules.engine();
        Predicate<String> wanted = rules.among(listIds);
        List<String> known = rules.ids();
        return Suite.run(
                engine,
                engine.catalog().lists().stream()
                        .filter(list -> wanted.test(list.id()))
                        .toList(),
                ScenarioFile.readAll(all, engine.catalog()).stream()
                        .filter(scenario -> wanted.test(scenario.list())
                                && (known.contains(scenario.list())
                                        || own.containsKey(scenario.place().file())))
                        .toList(),
                threads);
    }

    Report<Map<String, String>> accepting(Acceptance acceptance) {
        if (!own.keySet().containsAll(acceptance.files())) {
            throw new BadValue(
                    "the failing scenarios are not in " + name + ", and others are left as they are",
                    "Copy them there, and accept again.");
        }
        Map<String, String> written = Collections.unmodifiableMap(acceptance.written(own));
        return new Report<>(() -> written, List.of()).asText(acceptance::text);
    }
}
