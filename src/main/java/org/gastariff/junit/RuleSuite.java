package org.gastariff.junit;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.Tariffs;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.api.Internals;
import org.gastariff.tools.CheckResult;
import org.gastariff.tools.MutationResult;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.TestResult;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * The scenarios, coverage, proofs and mutation of some lists, as dynamic tests of JUnit Jupiter. Each failure's message starts
 * with the list, and names the file and line. Immutable; each method gives a changed copy.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> rules() {
 *     return RuleSuite.of(Tariffs.open(Path.of("rules")), Path.of("fixtures"))
 *             .lists("acme-2027").coverage(100).proofs().mutation(100).tests();
 * }
 * }</pre>
 */
public final class RuleSuite {
    private final Tariffs tariffs;
    private final Path fixtures;
    private final List<String> listIds;
    private final int coverage;
    private final boolean proofs;
    private final int mutation;

    private RuleSuite(
            Tariffs tariffs, Path fixtures, List<String> listIds, int coverage, boolean proofs, int mutation) {
        this.tariffs = tariffs;
        this.fixtures = fixtures;
        this.listIds = listIds;
        this.coverage = coverage;
        this.proofs = proofs;
        this.mutation = mutation;
    }

    /** The scenarios below a folder, for all lists. A list without any fails. */
    public static RuleSuite of(Tariffs tariffs, Path fixtures) {
        return new RuleSuite(tariffs, fixtures, tariffs.listIds(), 0, false, 0);
    }

    /**
     * For these lists alone.
     *
     * @throws org.gastariff.fault.InputException if one is unknown
     */
    public RuleSuite lists(String first, String... more) {
        List<String> ids = Stream.concat(Stream.of(first), Stream.of(more))
                .map(id ->
                        Internals.guarded(() -> Internals.of(tariffs).files(id).id()))
                .distinct()
                .toList();
        return new RuleSuite(tariffs, fixtures, ids, coverage, proofs, mutation);
    }

    /** Requires that this share of each list's rules, from 1 to 100, takes effect in a passing scenario. */
    public RuleSuite coverage(int minPercent) {
        return new RuleSuite(tariffs, fixtures, listIds, percent(minPercent), proofs, mutation);
    }

    /** Requires that each list is proved to have no gap, clash, dead rule or slip. What is not proved fails. */
    public RuleSuite proofs() {
        return new RuleSuite(tariffs, fixtures, listIds, coverage, true, mutation);
    }

    /** Requires that each list's scenarios notice this share, from 1 to 100, of small changes to its rules. */
    public RuleSuite mutation(int minPercent) {
        return new RuleSuite(tariffs, fixtures, listIds, coverage, proofs, percent(minPercent));
    }

    private static int percent(int given) {
        if (given < 1 || given > 100) {
            throw new IllegalArgumentException(given + " is no percentage from 1 to 100");
        }
        return given;
    }

    /** A container for each list. One whose rules or scenarios do not load has a failing test that says why. */
    public Stream<DynamicNode> tests() {
        if (listIds.isEmpty()) {
            return Stream.of(Verdicts.test("there is a list", () -> List.of("there is no price list to test")));
        }
        return listIds.stream().map(id -> DynamicContainer.dynamicContainer(id, testsOf(id, Tools.of(tariffs))));
    }

    private Stream<DynamicTest> testsOf(String id, Tools tools) {
        List<DynamicTest> tests = new ArrayList<>();
        if (proofs) {
            tests.add(Verdicts.test(id + ": the rules are proved", () -> {
                CheckResult result = tools.check(id).content();
                return Stream.concat(result.faults().stream(), result.doubts().stream())
                        .toList();
            }));
        }
        try {
            ScenarioFiles scenarios = ScenarioFiles.in(fixtures);
            TestResult result = tools.test(scenarios, BigDecimal.ZERO, id).content();
            result.scenarios().forEach(scenario -> tests.add(Verdicts.of(scenario)));
            if (coverage > 0 || result.scenarios().isEmpty()) {
                tests.add(Verdicts.coverage(id + ": ", result, coverage, fixtures));
            }
            if (mutation > 0) {
                tests.add(Verdicts.test(
                        id + ": the scenarios notice at least " + mutation + "% of the changes to the rules",
                        () -> result.passed()
                                ? unnoticed(tools.mutate(scenarios, id).content())
                                : List.of("mutation needs scenarios that pass")));
            }
        } catch (TariffException refusal) {
            tests.add(Verdicts.test(id + ": the rules and scenarios load", refusal::faults));
        }
        return tests.stream();
    }

    private List<String> unnoticed(MutationResult result) {
        return result.noticed().reaches(BigDecimal.valueOf(mutation))
                ? List.of()
                : Stream.concat(
                                Stream.of("noticed: " + result.noticed()),
                                result.unnoticed().stream().map(change -> change.place() + ": " + change.change()))
                        .toList();
    }
}
