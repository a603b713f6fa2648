package org.gastariff.internal.tool.scenarios;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.notation.Numbers;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.LineWriter;

/** Reads scenario files; docs/scenarios.md gives the format. */
public final class ScenarioFile {
    public static final int FORMAT = 1;

    private static final List<String> KEYS = Stream.concat(
                    Stream.of("name", "operator", "set", "from", "to", "assume", "expect"),
                    Schemas.ALL.stream().map(Schema::name))
            .toList();

    private static final List<String> EXPECTED =
            List.of("lines", "other-lines", "fires", "silent", "notices", "refusal");

    private ScenarioFile() {}

    /** The keys that may stand under this one, for an editor. */
    public static List<String> keysUnder(String key) {
        return switch (key) {
            case "scenarios" -> KEYS;
            case "expect" -> EXPECTED;
            case "lines" -> LineWriter.COLUMNS;
            default ->
                Schemas.ALL.stream()
                        .filter(schema -> schema.name().equals(key))
                        .flatMap(schema -> schema.columns().stream())
                        .toList();
        };
    }

    /** The lines that come before a file's first scenario. */
    public static String opening(String list) {
        return "format: " + FORMAT + "\nlist: " + list + "\nscenarios:\n";
    }

    /** A scenario to start from, which fails until its amount is worked out. */
    public static String firstFor(PriceList list) {
        Point point = list.points().all().get(0);
        LocalDate day = list.validity().first();
        return "  - name: Work this amount out from the price list\n"
                + (list.isShared() ? "    operator: " + point.operator() + "\n" : "")
                + "    bookings:\n      - {point: "
                + Yaml.scalarOf(point.id()) + ", direction: " + point.direction() + ", start: " + day + ", end: " + day
                + ", capacity: 100000}\n    expect:\n      lines:\n        - {amount: 0.00}\n";
    }

    public static boolean isOne(String fileName) {
        return Text.folded(fileName).matches("[^.~].*\\.ya?ml") && !fileName.equals(ListFiles.DESCRIPTOR);
    }

    public static boolean isAbout(String list, String path, String text) {
        return Yaml.parse(path, text).textOf("list", "").equals(list);
    }

    /** The text of every scenario file below a folder, by its path from there. */
    public static SortedMap<String, String> textsIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            var texts = new TreeMap<String, String>();
            for (Path file : files.filter(each -> Files.isRegularFile(each)
                            && isOne(each.getFileName().toString()))
                    .toList()) {
                String name = folder.toRealPath().relativize(file).toString().replace('\\', '/');
                texts.put(
                        name.isEmpty() ? file.getFileName().toString() : name, Text.decoded(Files.readAllBytes(file)));
            }
            return texts;
        } catch (IOException | UncheckedIOException failure) {
            throw Content.unreadable(folder.toString(), failure);
        }
    }

    /** Without the texts that are gone, under the given keys of 'expect'. A file that is malformed, or of another list, stays as it is. */
    public static String withoutMentionOf(
            Predicate<String> isGone, List<String> keys, String list, String path, String text) {
        try {
            Yaml root = Yaml.parse(path, text);
            return !root.textOf("list", "").equals(list)
                    ? text
                    : root.itemsOf("scenarios").stream()
                            .flatMap(scenario -> scenario.find("expect").stream())
                            .flatMap(expect -> keys.stream()
                                    .flatMap(key -> expect.itemsOf(key).stream()
                                            .filter(item -> isGone.test(item.text()))
                                            // An empty list of notices would expect that there is none.
                                            .map(item -> expect.itemsOf(key).size() == 1
                                                    ? expect.without(key, text)
                                                    : expect.get(key).without(item, text))))
                            .findFirst()
                            .filter(shorter -> !shorter.equals(text))
                            .map(shorter -> withoutMentionOf(isGone, keys, list, path, shorter))
                            .orElse(text);
        } catch (RuleException malformed) {
            return text;
        }
    }

    /** Throws RuleException with a fault for each file that is malformed. */
    public static List<Scenario> readAll(Map<String, String> texts, Catalog catalog) {
        var faults = new Faults();
        List<Scenario> scenarios = new ArrayList<>();
        texts.forEach((path, text) -> {
            try {
                scenarios.addAll(read(path, text, catalog));
            } catch (RuleException malformed) {
                faults.addAll(malformed);
            }
        });
        faults.throwIfAny();
        return scenarios;
    }

    public static List<Scenario> read(String path, String text, Catalog catalog) {
        Yaml root = Yaml.parse(path, text);
        root.requireFormat(FORMAT);
        root.allowing("format", "list", "scenarios");
        String list = root.get("list").text();
        String operator = catalog.lists().stream()
                .filter(each -> each.id().equals(list))
                .map(each -> each.operators().get(0))
                .findFirst()
                .orElse(list);
        List<Yaml> items = root.get("scenarios").items();
        return IntStream.range(0, items.size())
                .mapToObj(position -> scenario(items.get(position).allowing(KEYS), position, list, operator, text))
                .toList();
    }

    private static Scenario scenario(Yaml item, int position, String list, String operator, String text) {
        List<Source> sources = new ArrayList<>();
        for (Schema schema : Schemas.ALL) {
            List<Map<String, String>> rows = new ArrayList<>();
            for (Yaml row : item.itemsOf(schema.name())) {
                Map<String, String> cells = new HashMap<>();
                row.allowing(schema.columns()).entries().forEach((column, cell) -> cells.put(column, cell.text()));
                rows.add(cells);
            }
            if (!rows.isEmpty()) {
                sources.add(Source.named(schema, rows, item.textOf("operator", operator)));
            }
        }
        if (sources.isEmpty()) {
            throw item.refusal("the scenario has no input", "Give it bookings, flows or events.");
        }
        Expectation expected = item.find("expect")
                .map(expect -> expectation(expect, text))
                .orElse(new Expectation(null, true, List.of(), List.of(), null, List.of()));
        return new Scenario(item.get("name").text(), item, position, list, sources, optionsOf(item), expected);
    }

    private static RunOptions optionsOf(Yaml item) {
        RunOptions options = RunOptions.DEFAULT
                .assuming(item.textsOf("assume"))
                .billing(new Days(
                        item.find("from")
                                .map(month -> month.as(YearMonth::parse).atDay(1))
                                .orElse(Days.ALL.first()),
                        item.find("to")
                                .map(month -> month.as(YearMonth::parse).atEndOfMonth())
                                .orElse(Days.ALL.last())));
        for (Map.Entry<String, Yaml> setting : item.entriesOf("set").entrySet()) {
            options = options.setting(setting.getKey(), setting.getValue().text());
        }
        return options;
    }

    private static Expectation expectation(Yaml expect, String text) {
        expect.allowing(EXPECTED);
        if (expect.find("refusal").isPresent()
                && (expect.find("lines").isPresent() || expect.find("notices").isPresent())) {
            throw expect.refusal("a refused run has no lines or notices to expect", "");
        }
        return new Expectation(
                expect.find("lines")
                        .map(lines -> lines.items().stream()
                                .map(line -> amount(line, text))
                                .toList())
                        .orElse(null),
                expect.find("other-lines")
                        .map(others -> others.oneOf(List.of("none", "any")).equals("none"))
                        .orElse(true),
                piecesOf(expect, "fires"),
                piecesOf(expect, "silent"),
                expect.find("notices").isPresent() ? piecesOf(expect, "notices") : null,
                piecesOf(expect, "refusal"));
    }

    private static List<String> piecesOf(Yaml expect, String key) {
        return expect.textsOf(key).stream().filter(piece -> !piece.isEmpty()).toList();
    }

    static Expectation.Amount amount(Yaml line, String text) {
        Map<String, String> selector = new LinkedHashMap<>();
        line.allowing(Stream.concat(LineWriter.COLUMNS.stream(), Provenance.MARKS.stream())
                        .toList())
                .entries()
                .forEach((column, cell) -> selector.put(column, cell.text()));
        selector.keySet().removeIf(key -> key.equals("amount") || Provenance.MARKS.contains(key));
        BigDecimal amount = line.get("amount").as(Numbers::standard);
        return new Expectation.Amount(
                selector,
                amount,
                Provenance.of(line, amount, text),
                amount.signum() == 0 && Provenance.ACCEPTED.isMarkedOn(line, amount));
    }
}
