package org.gastariff.internal.tool.scenarios;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListKey;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.lists.Seller;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;

/** The lists for which a list's scenarios may have been written. None counts unless it gives an expected amount. */
final class EarlierLists {
    /** What an earlier list gives for an expected amount. The name is empty for an earlier version of the same list. */
    record Earlier(String name, List<Line> lines) {}

    private record Candidate(
            String name, Supplier<Optional<Engine>> engine, Map<Scenario, List<Outcome.Result>> results) {}

    private final Engine engine;
    private final List<ListFiles> named;
    private final Map<String, List<Candidate>> candidates = new HashMap<>();

    EarlierLists(Engine engine, List<ListFiles> named) {
        this.engine = engine;
        this.named = named;
    }

    /** By the first of them that gives the expected amount. */
    Optional<Earlier> meeting(Outcome.Result missed) {
        Scenario scenario = missed.scenario();
        for (Candidate candidate : candidates.computeIfAbsent(scenario.list(), this::candidatesFor)) {
            List<Outcome.Result> results = candidate.results.computeIfAbsent(
                    scenario,
                    unused -> candidate
                            .engine
                            .get()
                            .map(older -> ScenarioRun.of(older, scenario).amounts())
                            .orElse(List.of()));
            for (Outcome.Result result : results) {
                if (result.index() == missed.index() && !result.isMissed()) {
                    return Optional.of(new Earlier(candidate.name, result.lines()));
                }
            }
        }
        return Optional.empty();
    }

    /** Those that the caller names, the shipped version, the model that a copy's title names, and the operator's list before. */
    private List<Candidate> candidatesFor(String id) {
        PriceList list = engine.catalog().list(id);
        List<PriceList> known = Stream.of(engine.catalog(), Catalog.of(RuleFolders.bundled()))
                .flatMap(catalog -> catalog.lists().stream())
                .toList();
        Stream<PriceList> models = known.stream()
                .filter(other -> other.id().equals(id) || list.title().contains(other.id()));
        Optional<PriceList> before = known.stream()
                .filter(other -> other.sharesAnOperatorWith(list)
                        && other.validity().first().isBefore(list.validity().first()))
                .max(Comparator.comparing(other -> other.validity().first()));
        return Stream.concat(
                        named.stream(), Stream.concat(models, before.stream()).map(PriceList::files))
                .filter(files -> !files.equals(list.files()))
                .distinct()
                .map(files -> new Candidate(
                        files.id().equals(id) ? "" : files.id(),
                        new Lazy<>(() -> inPlaceOf(list, files)),
                        new HashMap<>()))
                .toList();
    }

    /** Empty if it is faulty. */
    private Optional<Engine> inPlaceOf(PriceList list, ListFiles older) {
        try {
            var renamed = new ListFiles(list.id(), older.texts());
            Seller seller = list.head().sellers().get(0);
            boolean eachOfOne = !list.isShared() && !renamed.namesOperators();
            ListFiles moved = (eachOfOne
                            ? renamed.setting(ListKey.OPERATOR.word(), seller.id())
                                    .setting(ListKey.OPERATOR_ALIASES.word(), seller.aliasesInYaml())
                            : renamed)
                    .setting(ListKey.VALID_FROM.word(), list.validity().first().toString())
                    .setting(ListKey.VALID_TO.word(), list.validity().last().toString());
            Engine alone = Engine.of(List.of(moved), engine.backend());
            return Optional.of(engine.with(alone.rulebook(alone.catalog().list(list.id()))));
        } catch (RuleException faulty) {
            return Optional.empty();
        }
    }
}
