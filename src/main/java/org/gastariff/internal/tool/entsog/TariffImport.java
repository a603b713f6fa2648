package org.gastariff.internal.tool.entsog;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListId;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.Grid;
import org.jspecify.annotations.Nullable;

/** One operator's year of the export, as one list, or as several where prices change inside a month. */
public final class TariffImport {
    private static final int MOST_LISTS = 24;
    private static final int LONGEST_REMARK = 400;

    private final ListId id;
    private final Catalog known;
    private final Notices notices;
    private final List<Tariff> tariffs;
    private final Tariff.Seller seller;
    private final Days validity;
    private final Map<String, String> idsByKey = new LinkedHashMap<>();

    /** A file of tariffs. {@code operator} is a key or a name, or empty to go by the list's id. */
    public record Export(String name, Content content, Notation notation, String operator) {}

    /** A list with the text of its scenarios. */
    public record Made(ListFiles files, String scenarios) {}

    public TariffImport(ListId id, Export export, @Nullable LocalDate from, Catalog known, Notices notices)
            throws IOException {
        this.id = id;
        this.known = known;
        this.notices = notices;
        List<Tariff> own = OperatorChoice.ofOperator(
                TariffExport.read(export.name, export.content, export.notation, notices), id, export, known);
        validity = OperatorChoice.validity(own, id.year(), from, export.name);
        tariffs = own.stream()
                .filter(tariff -> tariff.days().overlaps(validity) && (tariff.hasPrice() || tariff.commodity() != null))
                .toList();
        List<String> currencies = tariffs.stream()
                .map(tariff -> tariff.seller().currency())
                .distinct()
                .toList();
        if (currencies.size() != 1 || !currencies.get(0).matches("[A-Z]{3}")) {
            throw new InputException(
                    Place.of(export.name),
                    tariffs.isEmpty()
                            ? "the export has no price for " + validity
                            : "the export must name one currency for " + validity + ", and names " + currencies,
                    "");
        }
        seller = tariffs.get(0).seller();
        Set<String> taken = new HashSet<>();
        tariffs.stream()
                .map(Tariff::site)
                .forEach(site -> idsByKey.computeIfAbsent(
                        site.key(),
                        key -> taken.add(Schema.headingKey(site.label())) ? site.label() : site.label() + " " + key));
    }

    public List<Made> lists() {
        var prices = new PriceCalendar(tariffs, idsByKey, validity, notices);
        List<Days> stretches = prices.stretchesOf(validity);
        if (stretches.size() > MOST_LISTS) {
            throw new BadValue("the prices change on " + (stretches.size() - 1)
                    + " days inside months, and each change needs a list; the limit is " + MOST_LISTS);
        }
        notices.add(
                NoticeKind.NEW_LIST,
                "the export cannot tell overrun charges, levies, metering, balancing, auction premiums or conditions of sale: add rules for them from the operator's own list");
        return stretches.stream()
                .map(days -> new ImportedTables(prices, days))
                .filter(tables -> !tables.offers.isEmpty())
                .map(this::listOf)
                .toList();
    }

    private Made listOf(ImportedTables tables) {
        LocalDate first = tables.validity.first();
        String name = first.equals(validity.first())
                ? id.text()
                : id.text() + "-" + Text.folded(Days.monthName(first)) + "-" + first.getDayOfMonth();
        Grid points = Grid.of("", "id", "direction");
        tables.sites.forEach(where -> points.add(where.point(), where.direction()));
        var texts = new TreeMap<>(
                Map.of(ListFiles.DESCRIPTOR, descriptorOf(tables), "1-3-tariffs.drl", ImportedRules.of(tables)));
        Map.of(
                        ListFiles.POINTS,
                        points,
                        ListFiles.ALIASES,
                        aliasesOf(tables),
                        "prices.csv",
                        tables.prices(),
                        "commodity.csv",
                        tables.commodity(),
                        "doubts.csv",
                        tables.doubts())
                .forEach((file, grid) -> {
                    if (!grid.rows().isEmpty()) {
                        texts.put(file, CsvWriter.textOf(grid));
                    }
                });
        tables.doubts().rows().stream()
                .collect(groupingBy(
                        cells -> cells.get(3) + " price is in doubt, as " + cells.get(5), Collectors.counting()))
                .forEach(
                        (doubt, count) -> notices.add(
                                NoticeKind.NEW_LIST,
                                "the " + doubt + " (" + Text.count(count, "row") + " of " + name
                                        + "/doubts.csv). The prices contradict each other, and a run that needs one gives a notice"));
        return new Made(new ListFiles(name, texts), ImportedScenarios.of(name, tables, calendar()));
    }

    /** A code that several points share names none of them. */
    private Grid aliasesOf(ImportedTables tables) {
        Map<String, Set<String>> points = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Tariff tariff : tariffs) {
            String point = requireNonNull(idsByKey.get(tariff.site().key()));
            Stream.of(point, tariff.site().key(), tariff.site().eic())
                    .forEach(alias -> points.computeIfAbsent(alias, unused -> new HashSet<>())
                            .add(point));
        }
        Grid grid = Grid.of("", "alias", "point");
        points.forEach((alias, named) -> {
            String point = named.iterator().next();
            if (named.size() == 1
                    && !alias.isEmpty()
                    && !alias.equalsIgnoreCase(point)
                    && tables.sites.stream().anyMatch(where -> where.point().equals(point))) {
                grid.add(alias, point);
            }
        });
        return grid;
    }

    /** The union's gas day starts at the same instant everywhere; an operator's key starts with its country. */
    private GasCalendar calendar() {
        Operator operator = known.findOperator(id.operator());
        if (operator != null && operator.id().equals(id.operator())) {
            return operator.calendar();
        }
        String[] found = Text.resource("/org/gastariff/gas-days.txt")
                .lines()
                .map(line -> line.split(" +", -1))
                .filter(words -> !words[0].equals("#")
                        && (words[0].equals("*")
                                || seller.key().toUpperCase(Locale.ROOT).startsWith(words[0] + "-")))
                .findFirst()
                .orElseThrow();
        return new GasCalendar(ZoneId.of(found[1]), LocalTime.parse(found[2]));
    }

    private String descriptorOf(ImportedTables tables) {
        Operator holder = known.findOperator(seller.key());
        String unit = tables.calendar.unit.word();
        boolean anyPrice =
                tables.allPrices().stream().anyMatch(price -> price.amount().signum() > 0);
        boolean anyCommodity = !tables.charged.isEmpty();
        String remark = tariffs.stream()
                .filter(tariff -> tariff.commodity() != null)
                .map(Tariff::commodityRemark)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Stream.of(
                        "format: " + Descriptor.FORMAT,
                        "title: " + Yaml.scalarOf(seller.name() + ", from ENTSOG's tariff export"),
                        ListFiles.UNCHECKED,
                        "operator: " + id.operator(),
                        holder == null || holder.id().equals(id.operator())
                                ? "operator-aliases: [" + Yaml.scalarOf(seller.key()) + "]"
                                : "",
                        "valid-from: " + tables.validity.first(),
                        "valid-to: " + tables.validity.last(),
                        "currency: " + seller.currency(),
                        "time-zone: " + calendar().zone(),
                        "gas-day-start: \"" + calendar().dayStart() + "\"",
                        "capacity-unit: " + unit,
                        "capacity-types: " + tables.types,
                        "products: "
                                + tables.products.stream().map(Product::word).toList(),
                        "\nclauses:\n  \"1\": Capacity\n  \"2\": Commodity charge\n  \"3\": Overruns",
                        "\ncharges:\n  capacity:\n    on-every-booking: true",
                        "    terms: {capacity: " + unit + ", price: " + seller.currency() + "/(" + unit + ")"
                                + Basis.unitOf(tables.allPrices()) + ", time: \"\"}",
                        "    ranges: {price: " + ImportedTables.rangeOf(tables.allPrices()) + "}",
                        anyCommodity
                                ? "  commodity:\n    terms: {quantity: kWh, rate: " + seller.currency() + "/kWh}"
                                : "",
                        anyCommodity
                                ? "    ranges: {rate: " + ImportedTables.rangeOf(tables.allCommodityPrices()) + "}"
                                : "",
                        "\nreadings:\n  export:\n    text: The export tells prices alone. Overruns, levies, metering, balancing and premiums are not priced.\n    shown-on: every-line",
                        anyPrice ? "  by-days: A product's price is spread over its months by days." : "",
                        anyCommodity
                                ? "  commodity: "
                                        + Yaml.scalarOf("The commodity charge is taken as a price for each kWh."
                                                + (remark.isEmpty()
                                                        ? ""
                                                        : " The operator remarks: "
                                                                + remark.substring(
                                                                        0, Math.min(remark.length(), LONGEST_REMARK))))
                                : "")
                .filter(line -> !line.isEmpty())
                .collect(joining("\n", "", "\n"));
    }
}
