import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.Booking;
import org.gastariff.BookingUnit;
import org.gastariff.CapacityProduct;
import org.gastariff.CapacityType;
import org.gastariff.Direction;
import org.gastariff.Event;
import org.gastariff.Flow;
import org.gastariff.GasPeriod;
import org.gastariff.Input;
import org.gastariff.JsonForm;
import org.gastariff.Parameter;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.Trade;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.result.Format;
import org.gastariff.result.Settlement;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Tools;

/** Written and compiled against the second release, which also printed output.txt and the JSON. Never compile it again. */
public final class MonthlyJob {
    private static final YearMonth MARCH = YearMonth.of(2018, 3);
    private static final LocalDate DAY = MARCH.atDay(14);

    private MonthlyJob() {}

    /** The values that a job stores, by the name of their file. */
    public static Map<String, Object> inputs() {
        Booking booking = Booking.of("gascade", "Mallnow", Direction.ENTRY, GasPeriod.month(MARCH), BigDecimal.TEN)
                .named("import", "Nordgas")
                .capacityType(CapacityType.INTERRUPTIBLE)
                .product(CapacityProduct.MONTH)
                .unit(BookingUnit.MWH_PER_HOUR)
                .premium(new BigDecimal("0.50"))
                .bookedOn(LocalDate.of(2018, 2, 1));
        OffsetDateTime noon = OffsetDateTime.parse("2018-03-14T12:00+01:00");
        GasPeriod hours = GasPeriod.between(noon, noon.plusHours(6));
        Flow flow = Flow.hourly("Nordgas", "gascade", "Mallnow", Direction.ENTRY, noon, new BigDecimal("1000"))
                .inCubicMetres(new BigDecimal("11.2"));
        Event event = Event.of("E1", "Fjord", "energinet", "imbalance", GasPeriod.day(LocalDate.of(2008, 1, 9)))
                .quantity(new BigDecimal("-5"));
        Parameter parameter = Parameter.of("gascade", "vat-percent", "19").during(GasPeriod.month(MARCH));
        Trade trade = Trade.of("energinet", DAY, BigDecimal.TEN, BigDecimal.ONE).inYellowZone();
        Map<String, Object> values = new LinkedHashMap<>();
        values.putAll(Map.of("booking", booking, "period", hours, "flow", flow, "event", event));
        values.putAll(Map.of("parameter", parameter, "trade", trade));
        values.put(
                "input",
                Input.files(Path.of("march"))
                        .file("empty.csv", new byte[] {10})
                        .bookings(List.of(booking, Booking.of("gascade", "6800", Direction.EXIT, hours, BigDecimal.ONE)))
                        .flows(List.of(flow))
                        .events(List.of(event))
                        .parameters(List.of(parameter))
                        .trades(List.of(trade)));
        values.put("defaults", SettleOptions.defaults());
        values.put(
                "options",
                SettleOptions.defaults()
                        .month(MARCH)
                        .assuming("gascade-2018")
                        .set("vat-percent", "19")
                        .threads(2)
                        .exportShipper("Nordgas")
                        .operator("gascade")
                        .column("Menge", "quantity (MWh)")
                        .zone(ZoneId.of("UTC"))
                        .skippingUnknown()
                        .decimalComma(true)
                        .dayFirst(true)
                        .encoding(StandardCharsets.ISO_8859_1));
        values.put("wishes", new PlanWishes(BigDecimal.TEN, List.of("month", "day"), false));
        return values;
    }

    /** The results that a job stores, likewise. */
    public static Map<String, Object> results(Path released) {
        Tariffs tariffs = Tariffs.load(released.resolve("rules"));
        Tools tools = Tools.of(tariffs);
        Input example = Input.files(released.resolve("fixtures/example"));
        SettleOptions march = SettleOptions.defaults().month(MARCH);
        Invoices invoice =
                Invoices.files(released.resolve("invoice.csv")).mapping(released.resolve("invoice-mapping.csv"));
        Flow flow = Flow.daily("Nordgas", "gascade", "Mallnow", Direction.ENTRY, DAY, new BigDecimal("24000"));
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("settlement", tariffs.settle(example, march.set("vat-percent", "19")));
        values.put("list", tools.list("grtgaz-de-2016").content());
        values.put("check", tools.check("austria-2026").content());
        values.put("diff", tools.diff(tariffs, "austria-2026", "austria-2026").content());
        values.put("price", tools.prices("grtgaz-de-2016", SettleOptions.defaults()).content().get(0));
        values.put("invoice", tools.verify(example, invoice, march).content());
        values.put("correction", tools.correct(example, invoice, false, march).content());
        values.put(
                "plan",
                tools.optimise(Input.empty().flowStream(() -> Stream.of(flow)), PlanWishes.defaults(), march)
                        .content());
        try {
            tariffs.quote(Booking.of("gascade", "Mallnow", Direction.EXIT, GasPeriod.day(DAY.plusYears(1)), BigDecimal.ONE));
        } catch (InputException refusal) {
            values.put("fault", refusal.faults().get(0));
        }
        return values;
    }

    /** All that is not text for people. */
    public static String run(Path released) throws IOException {
        var out = new StringBuilder();
        Map<String, Object> results = results(released);
        for (String name : List.of("settlement", "correction")) {
            var settlement = (Settlement) results.get(name);
            settlement.lines().forEach(line -> out.append(
                    line.charge() + " " + line.reference() + " " + line.amount() + " " + line.unrounded() + " " + line.clauses() + "\n"));
            out.append(settlement.summary().totals() + " " + settlement.summary().rulesFingerprint() + "\n");
        }
        Stream.of("price", "plan").forEach(name -> out.append(JsonForm.write(results.get(name)) + "\n"));
        out.append(((org.gastariff.tools.CheckResult) results.get("check")).faults().size() + " faults\n");
        out.append(((org.gastariff.tools.ListDiff) results.get("diff")).provedSame() + "\n");
        ((org.gastariff.tools.InvoiceCheck) results.get("invoice"))
                .lines()
                .forEach(line -> out.append(line.status() + " " + line.charge() + " " + line.billed() + " " + line.expected() + "\n"));
        var fault = (Fault) results.get("fault");
        out.append(fault.code() + " " + fault.place() + "\n");
        var csv = new ByteArrayOutputStream();
        Tools.of(Tariffs.load(released.resolve("rules")))
                .settle(Input.empty().bookings(List.of((Booking) inputs().get("booking"))), SettleOptions.defaults(), Format.CSV, csv);
        return out + csv.toString(StandardCharsets.UTF_8);
    }
}
