package org.gastariff.spark;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.runtime.drools.Compiler;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.verify.BillSource;
import org.gastariff.internal.tool.verify.Correction;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Notice;
import org.gastariff.result.Settlement;
import org.jspecify.annotations.Nullable;

/** What an executor needs to settle one operator and shipper. The rules travel as text, and compile once in each JVM. */
final class PartySettler implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Map<String, Engine> ENGINES = new ConcurrentHashMap<>();

    private final SortedMap<String, SortedMap<String, String>> ruleTexts = new TreeMap<>();
    private final String fingerprint;
    private final Map<String, List<List<String>>> market;
    private final String firstDay;
    private final String lastDay;
    private final List<String> assumed;
    private final boolean forecast;
    private final Map<String, String> settings;

    private final boolean inFull;

    /** Empty for a settlement. */
    private final Set<String> monthsToCorrect;

    record Correcting(boolean inFull, Set<String> months) {}

    PartySettler(
            List<ListFiles> lists,
            Map<String, List<List<String>>> market,
            RunOptions options,
            @Nullable Correcting correcting) {
        this.inFull = correcting != null && correcting.inFull;
        this.monthsToCorrect = new HashSet<>(correcting == null ? Set.of() : correcting.months);
        lists.forEach(list -> ruleTexts.put(list.id(), list.texts()));
        this.fingerprint = lists.stream().map(ListFiles::fingerprint).collect(joining());
        this.market = new TreeMap<>();
        // Plain lists, which Kryo can copy as well as Java can.
        market.forEach((table, rows) ->
                this.market.put(table, rows.stream().map(ArrayList::new).collect(toCollection(ArrayList::new))));
        this.firstDay = options.billed().first().toString();
        this.lastDay = options.billed().last().toString();
        this.assumed = new ArrayList<>(options.assumed());
        this.forecast = options.forecast();
        this.settings = new TreeMap<>(options.settings());
    }

    private Engine engine() {
        return ENGINES.computeIfAbsent(
                fingerprint,
                unused -> Engine.of(
                        ruleTexts.entrySet().stream()
                                .map(list -> new ListFiles(list.getKey(), list.getValue()))
                                .toList(),
                        new Compiler()));
    }

    /** Rows that spell an operator or pad a shipper differently must still meet. */
    String partyOf(Row row) {
        List<String> columns = SparkRows.columnsOf(row);
        List<String> cells = SparkRows.cellsOf(row);
        String written = Text.cleaned(cells.get(columns.indexOf("operator")));
        Operator operator = engine().catalog().findOperator(written);
        return (operator == null ? written : operator.id()) + "/" + Text.cleaned(cells.get(columns.indexOf("shipper")));
    }

    static String referenceOf(List<String> parameter) {
        return Text.cleaned(parameter.get(Schemas.PARAMETERS.columns().indexOf("reference")));
    }

    Stream<? extends ChargeLine> settle(String party, Iterator<Row> unordered, Consumer<Notice> notices) {
        List<Row> rows = new ArrayList<>();
        unordered.forEachRemaining(rows::add);
        rows.sort(Comparator.comparingLong(SparkRows::positionOf));
        List<Source> sources = new ArrayList<>();
        Map<String, List<Row>> tables =
                rows.stream().collect(groupingBy(SparkRows::tableOf, TreeMap::new, Collectors.toList()));
        List<Row> billed = Objects.requireNonNullElse(tables.remove(SparkRows.BILLED), List.of());
        tables.forEach((table, own) -> sources.add(Source.cells(
                SparkRows.schemaNamed(table),
                table + " of " + party,
                () -> own.stream().map(SparkRows::cellsOf).iterator())));
        int shipper = Schemas.PARAMETERS.columns().indexOf("shipper");
        List<String> concerned = List.of("", party.substring(party.indexOf('/') + 1));
        Set<String> ids =
                Stream.concat(Stream.of(""), rows.stream().map(SparkRows::idOf)).collect(toSet());
        market.forEach((table, all) -> sources.add(Source.cells(
                SparkRows.schemaNamed(table),
                table,
                all.stream()
                        .filter(cells -> !table.equals(Schemas.PARAMETERS.name())
                                || (concerned.contains(Text.cleaned(cells.get(shipper)))
                                        && ids.contains(referenceOf(cells))))
                        .toList())));
        RunOptions options = RunOptions.DEFAULT
                .billing(new Days(LocalDate.parse(firstDay), LocalDate.parse(lastDay)))
                .assuming(assumed)
                .forecasting(forecast);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            options = options.setting(setting.getKey(), setting.getValue());
        }
        if (monthsToCorrect.isEmpty()) {
            return engine().start(sources, options).stream(notices);
        }
        var before = new BillSource.Lines(
                SparkRows.BILLED + " of " + party, () -> billed.stream().map(SparkRows::cellsOf));
        Settlement correction = Correction.of(engine(), sources, options, List.of(before), null, inFull);
        correction.summary().notices().forEach(notices);
        return correction.lines().stream()
                .filter(line -> monthsToCorrect.contains(line.month().toString()));
    }
}
