package org.gastariff.internal.tool.prices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;

class PricesTest extends Scratch {
    @Test
    void everyProductIsPricedForOneUnitInTheOrderOfTheCalendar() throws IOException {
        copy(TOY, "");
        file("rules/toy-2030/more.drl", """
                rule "2 None at A" @clause("2") when $c : Capacity(type == "interruptible", point == "A")
                then price.refuse($c, "A sells firm capacity alone"); end""");
        Cli sheet = Cli.run("prices", "toy-2030", "--rules", rules(), "--format", "csv");

        List<String> rows = sheet.done().lines().toList();
        assertThat(rows)
                .hasSize(1 + 3 * (1 + 4 + 12 + 365))
                .startsWith(
                        "point,direction,capacity_type,product,start,end,charge,price",
                        "A,entry,firm,year,2030-01-01,2030-12-31,capacity,3.65000000",
                        "A,entry,firm,quarter,2030-01-01,2030-03-31,capacity,0.90000000",
                        "A,entry,firm,quarter,2030-04-01,2030-06-30,capacity,0.91000000")
                .contains("B,exit,interruptible,day,2030-07-04,2030-07-04,capacity,0.02400000"); // 0.02 × 80% × 1.5
        assertThat(sheet.err()).contains("A sells firm capacity alone");
        assertThat(Cli.run("prices", "toy-2030", "--rules", rules()).done())
                .containsPattern("day +2030-01-01 +2030-12-31 +0.01500000");
    }

    @Test
    void aPriceKeepsEightDecimals() {
        // 2.64 × 89% × 31 / 365 × 1.25
        assertThat(Cli.run("prices", "gascade-2018", "--from", "2018-03", "--to", "2018-03", "--format", "csv")
                        .done())
                .contains("6800,entry,interruptible,month,2018-03-01,2018-03-31,capacity,0.24944384");
    }
}
