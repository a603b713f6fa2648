package org.gastariff.internal.tool.entsog;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Moment;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.Translations;
import org.gastariff.internal.io.packed.FileForm;
import org.gastariff.internal.io.packed.Unpacking;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.JsonRecords;
import org.gastariff.internal.io.sheet.MemorySheet;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableFile;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.Point;
import org.jspecify.annotations.Nullable;

/** Reads the export's rows, from CSV, a workbook or JSON. Headings are compared without case or underscores. */
final class TariffExport {
    private static final String HOURLY = "applicableTariffPerLocalCurrencyKWhHValue";
    private static final String HOURLY_UNIT = "applicableTariffPerLocalCurrencyKWhHUnit";
    private static final String DAILY = "applicableTariffPerLocalCurrencyKWhDValue";
    private static final String DAILY_UNIT = "applicableTariffPerLocalCurrencyKWhDUnit";
    private static final String COMMODITY = "applicableCommodityTariffLocalCurrency";
    private static final String REMARK = "applicableCommodityTariffRemarks";
    private static final Set<String> NOTHING = Set.of("n/a", "na", "n.a.", "#n/a", "-", "null", "nan", "none");
    private static final Pattern UNIT = Pattern.compile("(?i)([a-z€]+) ?/ ?\\(?kwh ?/ ?([hd])\\)?(?: ?/ ?([a-z]+))?");
    private static final Schema SCHEMA = Schema.of(
            "tariff export",
            List.of(
                    "operatorKey",
                    "pointKey",
                    "directionKey",
                    "productType",
                    "tariffCapacityType",
                    "periodFrom",
                    "periodTo"),
            List.of(
                    "operator",
                    "operatorLabel",
                    "operatorCurrency",
                    "pointLabel",
                    "tsoItemIdentifier",
                    "productPeriodFrom",
                    "productPeriodTo",
                    "tariffCapacityUnit",
                    "lastUpdateDateTime",
                    HOURLY,
                    HOURLY_UNIT,
                    DAILY,
                    DAILY_UNIT,
                    COMMODITY,
                    REMARK),
            List.of(HOURLY, DAILY, COMMODITY),
            List.of("periodFrom", "periodTo", "productPeriodFrom", "productPeriodTo"));

    private TariffExport() {}

    static List<Tariff> read(String name, Content content, Notation notation, Notices notices) throws IOException {
        var faults = new Faults();
        List<Tariff> tariffs = new ArrayList<>();
        NamedFile file = Unpacking.onlyFileIn(new NamedFile(name, content));
        for (Table table : tablesIn(file.name(), file.content(), notation, notices)) {
            if (!table.has(HOURLY) && !table.has(DAILY)) {
                throw new InputException(
                        Place.of(table.name()),
                        "the export has no prices",
                        "It needs the column " + HOURLY + " or " + DAILY + ".");
            }
            table.forEachRow(faults, row -> Stream.ofNullable(tariffOf(row)).forEach(tariffs::add));
        }
        faults.throwIfAny();
        return tariffs;
    }

    private static List<Table> tablesIn(String name, Content content, Notation notation, Notices notices)
            throws IOException {
        if (FileForm.byStart(content) != FileForm.JSON) {
            return TableFile.open(name, content, List.of(SCHEMA), notation, notices);
        }
        List<Map<String, String>> records = new ArrayList<>();
        JsonRecords.read(name, content, any -> true, notices, records::add);
        List<String> headings = records.stream()
                .flatMap(fields -> fields.keySet().stream())
                .distinct()
                .toList();
        List<List<String>> rows = records.stream()
                .map(fields -> headings.stream()
                        .map(heading -> fields.getOrDefault(heading, ""))
                        .toList())
                .toList();
        return List.of(Table.headed(SCHEMA, new MemorySheet(name, headings, rows), headings));
    }

    private static @Nullable Tariff tariffOf(TableRow row) {
        String key = row.name("operatorKey");
        String point = row.name("pointKey");
        String direction = row.read("directionKey", Point::directionNamed);
        String type = row.read("tariffCapacityType", text -> CapacityTypes.named(slugOf(text)));
        Product product = row.read(
                "productType", text -> Translations.product(text.replaceFirst("(?i)^within.?day$", "within-day")));
        Days period = daysOf(row, "periodFrom", "periodTo");
        Days days =
                text(row, "productPeriodFrom").isEmpty() ? period : daysOf(row, "productPeriodFrom", "productPeriodTo");
        BigDecimal hourly = priceOf(row, HOURLY);
        BigDecimal daily = priceOf(row, DAILY);
        BigDecimal commodity = priceOf(row, COMMODITY);
        Matcher unit = unitOf(row, hourly != null ? HOURLY_UNIT : daily != null ? DAILY_UNIT : "");
        if (row.isFaulty()
                || key == null
                || point == null
                || direction == null
                || type == null
                || product == null
                || period == null
                || days == null) {
            return null;
        }
        return new Tariff(
                row.place(""),
                sellerOf(row, key, unit),
                new Tariff.Site(
                        point, firstOf(text(row, "pointLabel"), point), text(row, "tsoItemIdentifier"), direction),
                type,
                product,
                period,
                days,
                hourly,
                daily,
                Text.folded(text(row, "tariffCapacityUnit")).endsWith("/d"),
                perOf(unit),
                commodity,
                text(row, REMARK),
                text(row, "lastUpdateDateTime"));
    }

    private static Tariff.Seller sellerOf(TableRow row, String key, @Nullable Matcher unit) {
        String currency = firstOf(text(row, "operatorCurrency"), unit == null ? "" : unit.group(1))
                .toUpperCase(Locale.ROOT);
        return new Tariff.Seller(
                key,
                firstOf(text(row, "operator"), firstOf(text(row, "operatorLabel"), key)),
                currency.replaceFirst("^(EURO|€)$", "EUR"));
    }

    private static String perOf(@Nullable Matcher unit) {
        return unit == null || unit.group(3) == null
                ? ""
                : Text.folded(unit.group(3)).substring(0, 1).replace('a', 'y');
    }

    private static @Nullable Matcher unitOf(TableRow row, String column) {
        String written = column.isEmpty() ? "" : text(row, column);
        Matcher unit = UNIT.matcher(written);
        if (written.isEmpty()) {
            return null;
        }
        if (!unit.matches()
                || unit.group(2).equalsIgnoreCase("h") != column.equals(HOURLY_UNIT)
                || unit.group(1).matches("(?i)ct?|p|cents?")) {
            row.refuse(
                    column,
                    new BadValue(Text.quoted(written) + " is not this price's unit", "Write it like EUR/(kWh/h)/y."));
            return null;
        }
        return unit;
    }

    static String slugOf(String text) {
        return Normalizer.normalize(Text.folded(text), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }

    private static String firstOf(String one, String other) {
        return one.isEmpty() ? other : one;
    }

    private static String text(TableRow row, String column) {
        String text = row.text(column);
        return NOTHING.contains(Text.folded(text)) ? "" : Text.printable(text.replaceAll("\\s+", " "));
    }

    private static @Nullable BigDecimal priceOf(TableRow row, String column) {
        return text(row, column).isEmpty() ? null : row.number(column);
    }

    /** Operators write the bounds as the start of a gas day, as midnight in some zone, or as dates. */
    private static @Nullable Days daysOf(TableRow row, String from, String to) {
        Moment start = row.moment(from);
        Moment end = row.moment(to);
        if (start == null || end == null) {
            if (!row.isFaulty()) {
                row.refuse(to, new BadValue("the cell is empty", "It needs a value."));
            }
            return null;
        }
        LocalDate next = nearestDay(end);
        boolean isLastDay =
                (end.time() == null || LocalTime.MIDNIGHT.equals(end.time())) && next.equals(Days.endOfMonth(next));
        var days = new Days(nearestDay(start), isLastDay ? next : next.minusDays(1));
        if (days.isEmpty()) {
            row.refuse(to, Span.endBeforeStart(start, end));
        }
        return days;
    }

    private static LocalDate nearestDay(Moment moment) {
        LocalTime time = moment.time();
        return moment.date().plusDays(time != null && time.isAfter(LocalTime.NOON) ? 1 : 0);
    }
}
