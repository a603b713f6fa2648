package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.result.Notice;
import org.gastariff.result.Settlement;
import org.gastariff.result.Total;
import org.gastariff.support.Scratch;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs and results as values, and the ways in for a job. */
class ValuesTest extends Scratch {
    private static final Tariffs TARIFFS = Tariffs.bundled();
    private static final GasPeriod MARCH = GasPeriod.month(YearMonth.of(2018, 3));
    private static final OffsetDateTime NOON = OffsetDateTime.parse("2018-03-14T12:00+01:00");

    private static Booking booking() {
        return Booking.of("gascade", "Mallnow", Direction.ENTRY, MARCH, new BigDecimal("100000"))
                .capacityType(CapacityType.INTERRUPTIBLE);
    }

    private static Flow flow(int hour) {
        return Flow.hourly(
                "Ann",
                "gascade",
                "Mallnow",
                Direction.ENTRY,
                NOON.plusHours(hour),
                BigDecimal.valueOf(100_000L + hour));
    }

    static Stream<Object> values() {
        Settlement settlement = TARIFFS.settle(Input.files(EXAMPLE));
        Tools tools = Tools.of(TARIFFS);
        return Stream.of(
                booking()
                        .named("1", "Ann \"A\"")
                        .options("a", "b")
                        .premium(new BigDecimal("0.50"))
                        .bookedOn(LocalDate.of(2017, 7, 3)),
                flow(0).inCubicMetres(new BigDecimal("11.2")),
                Event.of("E", "Ann", "gascade", "fee", GasPeriod.between(NOON, NOON.plusHours(2)))
                        .cost(BigDecimal.TEN),
                Parameter.of("gascade", "beate-proven", "false").during(MARCH).reference("1"),
                Trade.of("energinet", LocalDate.of(2017, 11, 1), BigDecimal.ONE, BigDecimal.TEN)
                        .inYellowZone(),
                Input.files(EXAMPLE).bookings(List.of(booking())).file("a.csv", new byte[] {1, 2}),
                SettleOptions.defaults()
                        .month(YearMonth.of(2018, 3))
                        .set("a", "1")
                        .decimalComma(true)
                        .column("Menge", "quantity"),
                settlement,
                settlement.lines().get(0).explain(),
                faultOf(booking().capacityType("wobbly")),
                tools.list("gascade-2018").content(),
                tools.diff(TARIFFS, "austria-2025", "austria-2026").content(),
                tools.optimise(Input.empty().flows(List.of(flow(0))), PlanWishes.defaults(), SettleOptions.defaults())
                        .content());
    }

    private static Fault faultOf(Booking booking) {
        return catchThrowableOfType(InputException.class, () -> TARIFFS.quote(booking))
                .faults()
                .get(0);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("values")
    void theJsonFormReadsBackAsAnEqualValue(Object value) {
        String json = JsonForm.write(value);
        Object read = JsonForm.read(json, value.getClass());

        assertThat(read).isEqualTo(value).hasSameHashCodeAs(value);
        assertThat(value).isEqualTo(read);
        assertThat(JsonForm.write(read)).isEqualTo(json);
    }

    @Test
    void otherJsonIsRefusedByItsField() {
        assertThatThrownBy(() -> JsonForm.read(
                        JsonForm.write(booking()).replace("capacity_type", "capacity_typ"), Booking.class))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("capacity_typ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "threads":1 | "threads":1.5 | SettleOptions.threads is malformed
            "threads":1, | `` | SettleOptions.threads is missing
            "threads":1 | "threads":1,"threads":2 | not valid JSON, at line 1
            "threads":1 | "threads":1,"treads":2 | 'treads' is not a field of SettleOptions. Did you mean 'threads'?
            "threads":1 | "threads":1,"zone":"Mars" | SettleOptions.zone is malformed
            "threads":1 | "threads":1,"date_order":0 | SettleOptions.date_order
            false | 2 | SettleOptions.skip_unknown: '2' is neither true nor false
            "assume":[] | "assume":"a" | SettleOptions.assume must be an array
            "assume":[] | "assume":[null] | SettleOptions.assume[0] is missing
            1969-01-01 | 2018-03-15 | 'first_day' must start a month
            "columns":{} | "columns":{"Menge":"quantiy"} | Did you mean 'quantity'?
            "supplied":{} | "supplied":{"shiper":"A"} | Did you mean 'shipper'?
            """)
    void optionsThatNoCallerCouldMakeAreRefused(String written, String edited, String message) {
        String json = JsonForm.write(SettleOptions.defaults()).replace(written, edited);
        assertThatThrownBy(() -> JsonForm.read(json, SettleOptions.class))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void jsonThatIsWrittenByHandLosesNothing() {
        String options = JsonForm.write(SettleOptions.defaults())
                .replace("\"columns\":{}", "\"columns\":{\"Menge\":\"quantity\"}");
        assertThat(JsonForm.read(options, SettleOptions.class))
                .isEqualTo(SettleOptions.defaults().column("Menge", "quantity"));
        assertThat(JsonForm.read("{\"currency\":\"EUR\",\"net\":12345678901234567890.10,\"vat\":null}", Total.class))
                .isEqualTo(new Total("EUR", new BigDecimal("12345678901234567890.10"), Optional.empty()));
        assertThatThrownBy(() ->
                        JsonForm.read("{\"parts\":[{\"files\":[],\"table\":\"flows\",\"rows\":[]}]}", Input.class))
                .hasMessageContaining("each part needs either");
    }

    @Test
    void otherObjectsHaveNoJsonForm() {
        assertThatIllegalArgumentException().isThrownBy(() -> JsonForm.write(List.of(TARIFFS)));
        assertThatIllegalArgumentException().isThrownBy(() -> JsonForm.read("{}", Thread.class));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JsonForm.write(Input.empty().flowStream(Stream::empty)))
                .withMessage("an input that holds a stream has no JSON form");
    }

    @Test
    void equalInputGivesEqualResults() {
        assertThat(booking())
                .isEqualTo(booking().capacityType("interruptible"))
                .isNotEqualTo(booking().capacityType(CapacityType.FIRM));
        assertThat(TARIFFS.quote(booking()))
                .isEqualTo(Tariffs.bundled().quote(booking()))
                .isNotEqualTo(TARIFFS.quote(booking().named("2", "Bob")));
    }

    @Test
    void noticesAndFaultsHaveCodes() {
        assertThat(TARIFFS.settle(Input.empty().bookings(List.of(booking())))
                        .summary()
                        .notices())
                .extracting(Notice::code)
                .containsExactly("unnamed-shipper");
        assertThat(faultOf(Booking.of(
                                "gascade",
                                "Mallnow",
                                Direction.ENTRY,
                                GasPeriod.of("2001-01-01", "2001-01-01"),
                                BigDecimal.ONE))
                        .code())
                .isEqualTo("no-price-list");
        assertThat(faultOf(Booking.of("gascade", "Hagen-Kabel", Direction.EXIT, MARCH, BigDecimal.ONE))
                        .code())
                .isEqualTo("refused-by-rule");
    }

    @Test
    void theManualListsEveryCode() throws IOException {
        assertThat(Files.readString(Path.of("docs/library.md")))
                .contains(Stream.concat(
                                Stream.of(NoticeKind.values()).map(NoticeKind::code),
                                Stream.of(FaultKind.values()).map(FaultKind::code))
                        .map(code -> "`" + code + "`")
                        .toList());
    }

    @Test
    void aStreamSettlesAsACollectionDoesAndIsClosed() {
        var open = new AtomicInteger();
        List<Flow> flows = IntStream.range(0, 100).mapToObj(ValuesTest::flow).toList();
        List<Booking> bookings = List.of(booking().named("1", "Ann"));
        Input streamed = Input.empty().bookingStream(bookings::stream).flowStream(() -> {
            open.incrementAndGet();
            return flows.stream().onClose(open::decrementAndGet);
        });

        assertThat(TARIFFS.settle(streamed).lines())
                .hasSize(6)
                .isEqualTo(TARIFFS.settle(Input.empty().bookings(bookings).flows(flows))
                        .lines());
        assertThat(open).hasValue(0);
    }

    @Test
    void rulesComeFromAJarAndAreCheckedAtTheStart() throws IOException {
        Path jar = folder.resolve("job.jar");
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name :
                    List.of("", "toy-2030/", "toy-2030/list.yaml", "toy-2030/points.csv", "toy-2030/toy.drl")) {
                zip.putNextEntry(new ZipEntry("prices/" + name));
                if (name.contains(".")) {
                    zip.write(Files.readAllBytes(TOY.resolve("rules").resolve(name)));
                }
            }
        }
        try (var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            assertThat(Tariffs.fromClassPath("prices", loader).compiled().fingerprint())
                    .isEqualTo(Tariffs.load(TOY.resolve("rules")).fingerprint());
        }

        copy(TOY, "");
        edit(TOY_DRL, "days >= 10", "days >= 11");
        assertThatThrownBy(Tools.of(Tariffs.load(rules()).compiled()).check().content()::requireNoFaults)
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("multiplier");
        edit(TOY_DRL, "days >= 11", "dyas >= 11");
        assertThatThrownBy(Tariffs.load(rules())::compiled)
                .isInstanceOf(RuleException.class)
                .hasMessageContaining("dyas");
    }
}
