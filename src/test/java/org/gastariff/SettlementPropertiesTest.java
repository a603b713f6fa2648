package org.gastariff;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.runtime.pricing.Steps;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;

class SettlementPropertiesTest {
    private static final Tariffs TARIFFS = Tariffs.bundled();

    private record Site(String operator, String point, Direction direction, LocalDate opens) {}

    record Use(Site site, String type, LocalDate first, int days, int capacity, int flow) {
        Booking booking(String id, int amount) {
            return Booking.of(
                            site.operator,
                            site.point,
                            site.direction,
                            GasPeriod.days(first, first.plusDays(days - 1)),
                            BigDecimal.valueOf(amount))
                    .capacityType(type)
                    .named(id, "S");
        }
    }

    @Provide
    Arbitrary<List<Use>> portfolios() {
        Arbitrary<Site> sites = Arbitraries.of(
                new Site("gascade", "Mallnow", Direction.ENTRY, LocalDate.of(2018, 1, 1)),
                new Site("gascade", "Rehden", Direction.EXIT, LocalDate.of(2018, 1, 1)),
                new Site("gascade", "Ludwigshafen", Direction.EXIT, LocalDate.of(2018, 1, 1)),
                new Site("grtgaz-de", "Waidhaus", Direction.EXIT, LocalDate.of(2016, 1, 1)),
                new Site("energinet", "Ellund", Direction.EXIT, LocalDate.of(2007, 10, 1)),
                new Site("energinet", "Faxe", Direction.EXIT, LocalDate.of(2022, 10, 1)));
        return Combinators.combine(
                        sites,
                        Arbitraries.of("firm", "interruptible"),
                        Arbitraries.integers().between(0, 240),
                        Arbitraries.of(1, 7, 14, 27, 28, 31, 89, 90, 120),
                        Arbitraries.integers().between(2, 900_000),
                        Arbitraries.integers().between(0, 30_000_000))
                .as((site, type, offset, days, capacity, flow) ->
                        new Use(site, type, site.opens.plusDays(offset), days, capacity, flow))
                .list()
                .uniqueElements(use -> List.of(use.site, use.first))
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    @Property(tries = 60, seed = "2018")
    void splittingCapacityKeepsTheUnroundedTotal(@ForAll("portfolios") List<Use> uses, @ForAll Random random) {
        List<Booking> parts = new ArrayList<>();
        for (Use use : uses) {
            int part = 1 + random.nextInt(use.capacity - 1);
            parts.add(use.booking("P" + parts.size(), part));
            parts.add(use.booking("P" + parts.size(), use.capacity - part));
        }

        assertThat(unrounded(settle(parts, flowsOf(uses), SettleOptions.defaults())))
                .isEqualTo(unrounded(settle(uses)));
    }

    @Property(tries = 60, seed = "2018")
    void neitherRowOrderNorThreadsChangeALine(@ForAll("portfolios") List<Use> uses, @ForAll Random random) {
        List<Booking> bookings = new ArrayList<>(bookingsOf(uses));
        List<Flow> flows = new ArrayList<>(flowsOf(uses));
        Collections.shuffle(bookings, random);
        Collections.shuffle(flows, random);

        assertThat(described(settle(bookings, flows, SettleOptions.defaults().threads(3))))
                .isEqualTo(described(settle(uses)));
    }

    @Property(tries = 60, seed = "2018")
    void aMonthAloneEqualsThatMonthOfTheFullRun(@ForAll("portfolios") List<Use> uses, @ForAll Random random) {
        List<ChargeLine> all = settle(uses);
        YearMonth month = all.get(random.nextInt(all.size())).month();

        assertThat(described(settle(
                        bookingsOf(uses),
                        flowsOf(uses),
                        SettleOptions.defaults().month(month))))
                .isEqualTo(described(
                        all.stream().filter(line -> line.month().equals(month)).toList()));
    }

    @Property(tries = 60, seed = "2018")
    void aQuoteEqualsTheSettlementOfItsBooking(@ForAll("portfolios") List<Use> uses) {
        Booking booking = bookingsOf(uses).get(0);
        Settlement quote = TARIFFS.quote(booking);
        Settlement settled = TARIFFS.settle(Input.empty().bookings(List.of(booking)));

        assertThat(described(quote.lines())).isEqualTo(described(settled.lines()));
        assertThat(quote.summary()).isEqualTo(settled.summary());
    }

    @Property(tries = 60, seed = "2018")
    void theStepsOfAnExplanationMultiplyToTheAmount(@ForAll("portfolios") List<Use> uses) {
        for (ChargeLine line : settle(uses)) {
            Fraction redone = line.explain().parts().stream()
                    .map(part -> part.calculation().steps().stream()
                            .map(step -> Steps.fraction(step.value()))
                            .reduce(Fraction.ONE, Fraction::times))
                    .reduce(Fraction.ZERO, Fraction::plus);
            assertThat(redone.rounded(2)).isEqualTo(line.amount());
        }
    }

    private static List<Booking> bookingsOf(List<Use> uses) {
        return IntStream.range(0, uses.size())
                .mapToObj(i -> uses.get(i).booking("B" + i, uses.get(i).capacity))
                .toList();
    }

    private static List<Flow> flowsOf(List<Use> uses) {
        return uses.stream()
                .map(use -> Flow.daily(
                        "S",
                        use.site.operator,
                        use.site.point,
                        use.site.direction,
                        use.first,
                        BigDecimal.valueOf(use.flow)))
                .toList();
    }

    private static List<ChargeLine> settle(List<Use> uses) {
        return settle(bookingsOf(uses), flowsOf(uses), SettleOptions.defaults());
    }

    private static List<ChargeLine> settle(List<Booking> bookings, List<Flow> flows, SettleOptions options) {
        return TARIFFS.settle(Input.empty().bookings(bookings).flows(flows), options)
                .lines();
    }

    private static Map<String, Fraction> unrounded(List<ChargeLine> lines) {
        return lines.stream()
                .collect(toMap(ChargeLine::currency, line -> Steps.fraction(line.unrounded()), Fraction::plus));
    }

    private static List<String> described(List<ChargeLine> lines) {
        return lines.stream()
                .map(line -> line + " " + line.unrounded() + line.clauses())
                .toList();
    }
}
