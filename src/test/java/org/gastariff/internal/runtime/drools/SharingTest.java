package org.gastariff.internal.runtime.drools;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.report.LineWriter;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Run;
import org.gastariff.internal.tool.newlist.Recipe;
import org.gastariff.internal.tool.scenarios.Scenario;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.support.RecipeLists;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Facts that share a firing get what each would get alone. */
class SharingTest {
    private static Engine alone(Engine sharing) {
        Engine engine = sharing;
        for (PriceList list : sharing.catalog().lists()) {
            engine = engine.with(sharing.rulebook(list).withoutSharing());
        }
        return engine;
    }

    /** Each line with its explanation, the rules that fired and took effect on each fact, and the summary or refusal. */
    private static List<Object> everything(Engine engine, List<Source> sources, RunOptions options) {
        List<Object> seen = new ArrayList<>();
        try (Run run = engine.start(sources, options)
                .ignoringRefusals()
                .showing(sheet -> seen.add(
                        List.of(sheet.fact().toString(), Set.copyOf(sheet.firedRules()), sheet.effectiveRules())))) {
            run.forEachRemaining(
                    line -> seen.add(List.of(LineWriter.cellsOf(line), line.exact(), line.explain(), line.readings())));
            seen.add(run.summary());
        } catch (TariffException refusal) {
            seen.add(refusal.faults());
        }
        return seen;
    }

    private static <T> T any(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }

    /** Few points and lengths, so that facts repeat, and amounts of every size. Then one day at every point. */
    private static List<Source> portfolio(PriceList list, Random random) {
        List<Point> points =
                Stream.generate(() -> any(list.points().all(), random)).limit(3).toList();
        List<Map<String, String>> bookings = new ArrayList<>();
        Map<Object, Map<String, String>> flows = new LinkedHashMap<>();
        for (int i = 0; i < 150; i++) {
            Point point = any(points, random);
            LocalDate first = list.validity().first().plusDays(random.nextInt(120));
            String shipper = "S" + random.nextInt(6);
            String amount = Integer.toString(1 + random.nextInt((int) Math.pow(10, 2 + random.nextInt(6))));
            bookings.add(Map.of(
                    "operator",
                    point.operator(),
                    "shipper",
                    shipper,
                    "point",
                    point.id(),
                    "direction",
                    point.direction(),
                    "capacity",
                    amount,
                    "capacity_type",
                    any(list.capacityTypes(), random),
                    "premium",
                    random.nextInt(4) == 0 ? "0." + i + 1 : "",
                    "start",
                    first.toString(),
                    "end",
                    first.plusDays(any(List.of(0, 0, 1, 6, 26, 27, 89), random)).toString()));
            flows.put(
                    List.of(shipper, point, first),
                    Map.of(
                            "operator",
                            point.operator(),
                            "shipper",
                            shipper,
                            "point",
                            point.id(),
                            "direction",
                            point.direction(),
                            "start",
                            first + "T12:00",
                            "quantity",
                            amount + random.nextInt(10)));
        }
        String operator = list.operators().get(0);
        bookings.addAll(aDayOfEachTypeAtEachPoint(list));
        return List.of(
                Source.named(Schemas.BOOKINGS, bookings, operator),
                Source.named(Schemas.FLOWS, List.copyOf(flows.values()), operator));
    }

    private static List<Map<String, String>> aDayOfEachTypeAtEachPoint(PriceList list) {
        String day = list.validity().first().toString();
        return list.points().all().stream()
                .flatMap(point -> list.capacityTypes().stream()
                        .map(type -> Map.of(
                                "operator",
                                point.operator(),
                                "point",
                                point.id(),
                                "direction",
                                point.direction(),
                                "capacity",
                                "1000",
                                "capacity_type",
                                type,
                                "start",
                                day,
                                "end",
                                day)))
                .toList();
    }

    static Stream<Named<ListFiles>> lists() {
        return Stream.concat(
                RuleFolders.bundled().stream().map(files -> Named.of(files.id(), files)),
                Recipe.all().stream().map(recipe -> Named.of(recipe.title(), RecipeLists.filesOf(recipe))));
    }

    @ParameterizedTest
    @MethodSource("lists")
    @Tag("slow")
    void onRandomPortfoliosAndOnEveryScenario(ListFiles files) {
        Engine sharing = Engine.of(List.of(files), new CachingCompiler(Path.of(System.getenv("GASTARIFF_CACHE"))));
        Engine alone = alone(sharing);
        PriceList list = sharing.catalog().lists().get(0);
        RunOptions options = RunOptions.DEFAULT;
        for (ParameterSpec spec : list.parameters().values()) {
            if (spec.isNumber() && spec.byDefault() == null && spec.source().isEmpty()) {
                options = options.setting(
                        spec.name(),
                        spec.min() == null
                                ? "1"
                                : spec.min().add(BigDecimal.ONE).toPlainString());
            }
        }
        for (int seed = 0; seed < Integer.getInteger("property.seeds", 3); seed++) {
            List<Source> input = portfolio(list, new Random(seed));
            List<Object> expected = everything(alone, input, options);

            assertThat(expected).hasSizeGreaterThan(100);
            assertThat(everything(sharing, input, options)).isEqualTo(expected);
            assertThat(everything(sharing, input, options))
                    .as("once every kind of fact is known")
                    .isEqualTo(expected);
        }
        Path fixtures = Path.of("fixtures", list.id());
        for (Scenario scenario : ScenarioFile.readAll(
                Files.exists(fixtures) ? ScenarioFile.textsIn(fixtures) : Map.of(), sharing.catalog())) {
            assertThat(everything(sharing, scenario.sources(), scenario.options()))
                    .as(scenario.name())
                    .isEqualTo(everything(alone, scenario.sources(), scenario.options()));
        }
    }
}
