package org.gastariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PointNames;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;
import org.gastariff.tools.ListDiff;
import org.gastariff.tools.NewListWishes;
import org.gastariff.tools.ProductPrice;
import org.gastariff.tools.ScenarioFiles;
import org.gastariff.tools.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list that binds several operators. */
class SharedListTest {
    private static final String OPERATORS =
            "operators:\n  north: {name: North Grid, aliases: [N-1]}\n  south: {name: South Grid}\n";
    private static final String DESCRIPTOR = "format: 1\ntitle: Both\n" + OPERATORS + """
            valid-from: 2030-01-01
            valid-to: 2030-12-31
            gives-way: true
            currency: EUR
            time-zone: Europe/Berlin
            gas-day-start: "06:00"
            capacity-unit: kWh/h
            capacity-types: [firm]
            clauses: {"1": Prices}
            charges:
              capacity: {terms: {capacity: kWh/h, price: EUR/(kWh/h)/d, days: d}}
              overrun: {terms: {excess: kWh/h, price: EUR/(kWh/h)}}
              fee: {terms: {fee: EUR}}
              repair: {terms: {fee: EUR}}
            events:
              repair: {about: A repair., unit: "", period: day, quantity: optional}
            """;
    private static final String POINTS = """
            operator,id,name,direction,price
            north,A,Town,exit,2
            north,B-in,Border,entry,3
            north,B-out,Border,exit,4
            south,A,Town,exit,5
            south,C,Coast,entry,6
            """;
    private static final String RULES = """
            rule "Capacity" @clause("1") when $c : Capacity() then
                price.of($c).factor("capacity", capacity($c)).factor("price", pointFigure($c, "price")).factor("days", billedDays($c)); end
            rule "Flow" @clause("1") when $f : Flow() then price.noCharge($f); end
            rule "Overrun" @clause("1") when $x : Excess() then
                price.of($x, "overrun").factor("excess", highestExcess($x)).factor("price", "10"); end
            rule "Fee" @clause("1") when $i : Invoice() then price.of($i, "fee").factor("fee", "100"); end
            rule "Repair" @clause("1") when $e : Event() then price.of($e).factor("fee", "7"); end
            """;
    private static final Tariffs BOTH = listOf("both-2030", DESCRIPTOR, POINTS);
    private static final GasPeriod DAY = GasPeriod.day(LocalDate.of(2030, 3, 5));

    private static Tariffs listOf(String id, String descriptor, String points) {
        return Tariffs.ofTexts(Map.of(id + "/list.yaml", descriptor, id + "/points.csv", points, id + "/1.drl", RULES));
    }

    private static Tariffs ofOne(String id, String head) {
        String descriptor = DESCRIPTOR.replace(OPERATORS, head).replace("gives-way: true\n", "");
        return listOf(id, descriptor, "id,name,direction,price\nA,Town,exit,9\n");
    }

    private static Booking booking(String operator, String point, Direction direction) {
        return Booking.of(operator, point, direction, DAY, BigDecimal.TEN).named("B", "Acme");
    }

    private static String cost(Tariffs tariffs, String operator, String point, Direction direction) {
        return tariffs.quote(booking(operator, point, direction))
                .lines()
                .get(0)
                .amount()
                .toPlainString();
    }

    private static Input table(String name, String text) {
        return Input.empty().file(name, text.getBytes(UTF_8));
    }

    @Test
    void eachOperatorHasItsOwnLinesExcessInvoiceAndVat() {
        Input input = table(
                        "flows.csv",
                        "shipper,operator,point,direction,start,quantity\n"
                                + "Acme,north,Town,exit,2030-03-05T12:00,10\nAcme,south,Town,exit,2030-03-05T12:00,10\n")
                .and(table("parameters.csv", "operator,name,value\nsouth,vat-percent,10\n"))
                .bookings(List.of(booking("N-1", "Town", Direction.EXIT)));

        Settlement settled = BOTH.settle(input);

        assertThat(settled.lines())
                .extracting(
                        ChargeLine::operator,
                        ChargeLine::charge,
                        line -> line.amount().toPlainString())
                .containsExactly(
                        tuple("north", "capacity", "20.00"),
                        tuple("north", "fee", "100.00"),
                        tuple("south", "overrun", "100.00"),
                        tuple("south", "fee", "100.00"));
        assertThat(settled.summary().totals().get(0).vat()).contains(new BigDecimal("20.00"));
    }

    @ParameterizedTest
    @CsvSource({
        "north, A, EXIT, 20.00",
        "south, A, EXIT, 50.00",
        "north, border, ENTRY, 30.00",
        "north, Border, EXIT, 40.00"
    })
    void aNameIsLookedUpAtItsOperatorAndInItsDirection(
            String operator, String point, Direction direction, String amount) {
        assertThat(cost(BOTH, operator, point, direction)).isEqualTo(amount);
    }

    @Test
    void anotherOperatorsPointIsRefusedWithItsSeller() {
        assertThatThrownBy(() -> cost(BOTH, "north", "Coast", Direction.ENTRY))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'Coast' is not a point of north in both-2030", "sold by south");
    }

    @Test
    void anEventAtANameWithTwoIdsNeedsItsDirection() {
        Input input =
                table("events.csv", "id,shipper,operator,kind,start,point\nE,Acme,north,repair,2030-03-05,Border\n");

        assertThatThrownBy(() -> BOTH.settle(input)).hasMessageContainingAll("direction", "different ids");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            south,C       | west,C                         | 'west' is not declared under 'operators'
            operator,id   | seller,id                      | lacks the column 'operator'
            south,C,Coast | south,C,Town,exit,1\\nsouth,D,E | 'Town' already names
            {name: South Grid} | {aliases: [n-1]}          | 'n-1' names both north and south
            title: Both   | title: Both\\noperator: north   | 'operator' is for a list of one operator
            """)
    void aFaultyListIsRefused(String before, String after, String cause) {
        String changed = after.replace("\\n", "\n");
        Tariffs faulty = listOf("both-2030", DESCRIPTOR.replace(before, changed), POINTS.replace(before, changed));

        assertThatThrownBy(faulty::compiled).isInstanceOf(RuleException.class).hasMessageContaining(cause);
    }

    @Test
    void aStoredListForOneOfItsOperatorsTakesThatOnesPlace() {
        Tariffs together = BOTH.with(ofOne("north-2030", "operator: north\n"));

        assertThat(cost(together, "north", "Town", Direction.EXIT)).isEqualTo("90.00");
        assertThat(cost(together, "south", "Town", Direction.EXIT)).isEqualTo("50.00");
    }

    @Test
    void aStoredListKeepsAnAliasThatItHad() {
        Tariffs together = BOTH.with(ofOne("mine-2030", "operator: mine\noperator-aliases: [N-1]\n"));

        assertThat(cost(together, "N-1", "Town", Direction.EXIT)).isEqualTo("90.00");
        assertThat(cost(together, "north", "Town", Direction.EXIT)).isEqualTo("20.00");
    }

    @Test
    void aListThatDoesNotGiveWayConflicts() {
        Tariffs firm = listOf("both-2030", DESCRIPTOR.replace("gives-way: true\n", ""), POINTS);

        assertThatThrownBy(() ->
                        firm.with(ofOne("north-2030", "operator: north\n")).compiled())
                .hasMessageContaining("overlaps");
    }

    @Test
    void diffNamesTheOperatorWhosePriceChanged() {
        Tariffs raised = listOf("both-2030", DESCRIPTOR, POINTS.replace("exit,5", "exit,8"));

        ListDiff diff = Tools.of(raised).diff(BOTH, "both-2030", "both-2030").content();

        assertThat(diff.changes()).singleElement().satisfies(change -> {
            assertThat(change.cases()).contains("Town of south");
            assertThat(change.exampleInput()).contains("operator: south");
        });
    }

    @Test
    void diffComparesAnOperatorsOwnListWithItsPartOfTheSharedOne() {
        ListDiff diff = Tools.of(BOTH)
                .diff(ofOne("north-2029", "operator: north\n"), "north-2029", "both-2030")
                .content();

        assertThat(diff.changes())
                .extracting(ListDiff.ListChange::cases)
                .contains("all points of south", "entry at Border of north");
        assertThat(diff.changes())
                .extracting(ListDiff.ListChange::before, ListDiff.ListChange::after)
                .contains(tuple("9", "2"));
    }

    @Test
    void thePriceSheetSaysWhoSells() {
        assertThat(Tools.of(BOTH).prices("both-2030", SettleOptions.defaults()).content())
                .filteredOn(
                        price -> price.point().equals("A") && price.product().equals("year"))
                .extracting(ProductPrice::operator, price -> price.price().intValueExact())
                .containsExactly(tuple("north", 2 * 365), tuple("south", 5 * 365));
    }

    @ParameterizedTest
    @CsvSource({"both-2031, north south, 5", "south-2031, south, 2"})
    void aCopyIsOfAllOperatorsOrOfTheOneThatItsIdNames(String id, String operators, int points) {
        Map<String, String> files = new HashMap<>(Tools.of(BOTH)
                .newList(NewListWishes.of(id), ScenarioFiles.of(Map.of()), SettleOptions.defaults())
                .content()
                .rules());

        assertThat(Tools.of(Tariffs.ofTexts(files)).list(id).content()).satisfies(list -> {
            assertThat(list.operator()).isEqualTo(operators);
            assertThat(list.points()).hasSize(points);
        });
    }

    @Test
    void aShippedPointThatKeptItsEicHasAllItsOldNames() {
        int kept = 0;
        Catalog catalog = Catalog.of(RuleFolders.bundled());
        PriceList germany = catalog.list("germany-2026");
        for (Operator operator : catalog.operatorsOf(germany)) {
            PointNames now = operator.pointsIn(germany);
            for (PriceList older : operator.lists().stream()
                    .filter(list -> !list.equals(germany))
                    .toList()) {
                PointNames then = operator.pointsIn(older);
                for (String eic : then.names().stream()
                        .filter(name -> name.matches("\\d\\d[YZ].{13}")
                                && !now.find(name).isEmpty())
                        .toList()) {
                    kept++;
                    assertThat(then.names())
                            .filteredOn(name -> then.find(name).equals(then.find(eic)))
                            .allSatisfy(name -> assertThat(now.find(name)).isEqualTo(now.find(eic)));
                }
            }
        }
        assertThat(kept).isEqualTo(4);
    }
}
