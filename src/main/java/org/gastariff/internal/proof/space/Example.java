package org.gastariff.internal.proof.space;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Span;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.lists.CapacityUnit;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Fact;
import org.jspecify.annotations.Nullable;

/** A small input that makes one fact of interest. */
public final class Example {

    private static final int MOST_DECIMALS = 15;
    private static final int FITTINGS = 6;

    private final PriceList list;
    private final FactType type;
    private final LocalDate day;
    private final Days billed;
    private final Map<Schema, List<Map<String, String>>> tables = new LinkedHashMap<>();
    private final Map<String, String> settings = new TreeMap<>();
    private final Map<String, String> insisted = new TreeMap<>();

    /** Each under the column or parameter that it is about, or else under itself. */
    private final Map<String, String> circumstances = new LinkedHashMap<>();

    private String operator = "";
    private boolean leavesItsMonth;
    private boolean leavesItsLists;
    private @Nullable LocalDate cut;
    private @Nullable Fraction aim;

    Example(PriceList list, FactType type, LocalDate day, Days billed) {
        this.list = list;
        this.type = type;
        this.day = day;
        this.billed = billed;
    }

    static String decimal(Fraction number) {
        return number.rounded(MOST_DECIMALS).stripTrailingZeros().toPlainString();
    }

    LocalDate day() {
        return day;
    }

    /** Columns and cells take turns. Empty cells are left out. */
    void add(Schema table, Object... columnsAndCells) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < columnsAndCells.length; i += 2) {
            Object cell = columnsAndCells[i + 1];
            row.put(columnsAndCells[i].toString(), cell instanceof Fraction number ? decimal(number) : cell.toString());
        }
        row.values().removeIf(String::isEmpty);
        tables.computeIfAbsent(table, unused -> new ArrayList<>()).add(row);
    }

    void addBooking(Site site, Booked period, String capacityType, Fraction capacity, List<String> options) {
        operator = site.operator();
        Span span = period.span();
        spans(span.days());
        add(
                Schemas.BOOKINGS,
                "point",
                site.point(),
                "direction",
                site.direction(),
                "start",
                span.isWithinDay() ? timeOf(span.firstHour()) : span.days().first(),
                "end",
                span.isWithinDay()
                        ? timeOf(span.firstHour() + span.hours())
                        : span.days().last(),
                "capacity",
                capacity,
                "unit",
                list.unit() == CapacityUnit.KWH_PER_HOUR ? "" : list.unit().word(),
                "capacity_type",
                capacityType,
                "product",
                period.product() == null ? "" : period.product().word(),
                "options",
                String.join(" ", options));
    }

    void addEvent(EventSpec kind, Site site, Days days, Object quantity, Object cost) {
        operator = site.operator();
        String direction = kind.direction() == EventSpec.Need.NONE ? "" : site.direction();
        add(
                Schemas.EVENTS,
                "kind",
                kind.kind(),
                "start",
                days.first(),
                "end",
                days.last(),
                "quantity",
                quantity,
                "point",
                site.point(),
                "direction",
                direction,
                "cost",
                cost);
    }

    private Map<String, String> firstBooking() {
        return requireNonNull(tables.get(Schemas.BOOKINGS)).get(0);
    }

    void addToBooking(String column, String cell) {
        firstBooking().put(column, cell);
        mention(column + " " + cell);
    }

    /** With another cell in its booking, or without the cell if it is empty. */
    public Example withCell(String column, String cell) {
        firstBooking().compute(column, (unused, before) -> cell.isEmpty() ? null : cell);
        mention(column, cell.isEmpty() ? "no " + column + " named" : "the " + column + " named " + Text.quoted(cell));
        return this;
    }

    /** With a parameter that is set even for a list that does not know it. */
    public Example withSetting(String parameter, String value) {
        insisted.put(parameter, value);
        mention(parameter + "=", parameter + "=" + value);
        return this;
    }

    void bookOn(LocalDate made) {
        addToBooking("booked_on", made.toString());
    }

    /** Unless one has been chosen, a day well before the booking. */
    LocalDate dayOfBooking() {
        if (!firstBooking().containsKey("booked_on")) {
            bookOn(LocalDate.parse(requireNonNull(firstBooking().get("start")).substring(0, "2000-01-01".length()))
                    .minusMonths(2));
        }
        return LocalDate.parse(requireNonNull(firstBooking().get("booked_on")));
    }

    void aimAt(@Nullable Fraction amount) {
        aim = amount;
    }

    /** Scales the booking until the month's invoice has the amount that is aimed at, as far as that works. */
    public Example fittedBy(Engine engine) {
        Fraction wanted = aim;
        aim = null;
        for (int attempt = 0; wanted != null && attempt < FITTINGS; attempt++) {
            Fraction reached = invoiceBy(engine);
            if (reached.signum() <= 0 || reached.equals(wanted)) {
                break;
            }
            Fraction capacity =
                    Fraction.of(new BigDecimal(requireNonNull(firstBooking().get("capacity"))));
            firstBooking()
                    .put(
                            "capacity",
                            decimal(Fraction.of(
                                    capacity.times(wanted).dividedBy(reached).rounded(FITTINGS))));
        }
        return this;
    }

    private Fraction invoiceBy(Engine engine) {
        try {
            return Fraction.of(engine.start(sources(), options()).withoutInvoices().collect().lines().stream()
                    .filter(Line::isMoney)
                    .map(Line::amount)
                    .reduce(BigDecimal.ZERO, BigDecimal::add));
        } catch (TariffException refused) {
            return Fraction.ZERO;
        }
    }

    void addFlow(Site site, Object start, Fraction kwh) {
        operator = site.operator();
        add(Schemas.FLOWS, "point", site.point(), "direction", site.direction(), "start", start, "quantity", kwh);
    }

    /** The fact comes about only if the market changes on this day. */
    void cutOn(LocalDate change) {
        cut = change;
    }

    @Nullable
    LocalDate cut() {
        return cut;
    }

    String timeOf(int hour) {
        return list.calendar().timeOf(day, hour).toOffsetDateTime().toString();
    }

    void spans(Days days) {
        leavesItsMonth |= !days.within(billed).equals(days);
        leavesItsLists |= !days.within(billed).equals(days.within(Days.of(YearMonth.from(day))));
    }

    void set(String parameter, String value) {
        settings.put(parameter, value);
    }

    void mention(String circumstance) {
        mention(circumstance, circumstance);
    }

    /** In the place of what was said of this subject before. */
    void mention(String subject, String circumstance) {
        circumstances.remove(subject);
        circumstances.put(subject, circumstance);
    }

    /** What its fact's own description leaves out, such as ", with rebate=true"; may be empty. */
    public String circumstances() {
        return circumstancesBesides("");
    }

    public String circumstancesBesides(String column) {
        List<String> said = circumstances.entrySet().stream()
                .filter(each -> !each.getKey().equals(column))
                .map(Map.Entry::getValue)
                .toList();
        return said.isEmpty() ? "" : ", with " + String.join(", ", said);
    }

    public boolean isAbout(Fact fact) {
        return fact.factType() == type
                && fact.situation().asOf().equals(day)
                && fact.situation().list().id().equals(list.id());
    }

    /** The same input for another list, without the parameters that it does not know. */
    public Example on(PriceList other) {
        var copy = new Example(other, type, day, billed);
        tables.forEach((schema, rows) -> copy.tables.put(
                schema,
                rows.stream()
                        .filter(row -> !schema.equals(Schemas.PARAMETERS)
                                || other.parameters().containsKey(row.get("name")))
                        .toList()));
        copy.tables.values().removeIf(List::isEmpty);
        copy.operator = operator;
        copy.leavesItsMonth = leavesItsMonth;
        copy.leavesItsLists = leavesItsLists;
        copy.settings.putAll(settings);
        copy.settings.keySet().retainAll(other.parameters().keySet());
        copy.settings.putAll(insisted);
        return copy;
    }

    public List<Source> sources() {
        List<Source> sources = new ArrayList<>();
        tables.forEach((schema, rows) ->
                sources.add(Source.named(schema, rows, list.seller(operator).id())));
        return sources;
    }

    public RunOptions options() {
        RunOptions options = RunOptions.DEFAULT.billing(billed);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            options = options.setting(setting.getKey(), setting.getValue());
        }
        return options;
    }

    /** The lines of a scenario between its name and its expectation. */
    public String asScenarioInput() {
        var text = new StringBuilder(
                list.isShared() ? "operator: " + list.seller(operator).id() + "\n" : "");
        if (leavesItsMonth) {
            text.append("from: " + YearMonth.from(day) + "\nto: " + YearMonth.from(day) + "\n");
        }
        if (leavesItsLists) {
            // A run bills whole months, so it would be refused for the days that no list covers.
            text.append("assume: [" + list.id() + "]\n");
        }
        if (!settings.isEmpty()) {
            text.append("set: " + Yaml.mapOf(settings) + "\n");
        }
        tables.forEach((schema, rows) -> {
            text.append(schema.name() + ":\n");
            rows.forEach(row -> text.append("  - " + Yaml.mapOf(row) + "\n"));
        });
        return text.toString();
    }
}
