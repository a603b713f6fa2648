package org.gastariff.internal.tool.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Ann pays 1000 × 0.02 × 5 × 80% × 1.5 = 120 before any change, and Bob 1000 × 0.01 × 20 = 200. */
class CompareTest extends Scratch {
    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
    }

    private Cli compare(String format) {
        return Cli.run("compare", folder, "--rules", rules(), "--against", TOY.resolve("rules"), "--format", format);
    }

    private List<String> view(String name, String key) {
        return compare("csv").rows("view", key, "difference").stream()
                .filter(row -> row.startsWith(name + " "))
                .map(row -> row.substring(name.length()).strip())
                .toList();
    }

    @Test
    void equalRulesChangeNothing() {
        assertThat(compare("text").done()).contains("320.00", "0 lines changed");
    }

    @Test
    void aChangeIsShownByShipperChargeAndClause() throws IOException {
        edit(TOY_DRL, "80%", "70%");
        assertThat(view("shipper", "shipper")).containsExactly("Ann -15.00");
        assertThat(view("charge", "charge")).containsExactly("capacity -15.00");
        assertThat(view("clause", "clause")).containsExactly("2 -15.00");
        assertThat(compare("json").done())
                .contains("\"changed_lines\":1", "\"before\":\"320.00\",\"after\":\"305.00\"");
    }

    @Test
    void changesThatInteractAddUpToTheTotal() throws IOException {
        edit(TOY_DRL, "80%", "40%");
        edit(TOY_DRL, "\"1.5\"", "\"2\"");
        assertThat(view("total", "currency")).containsExactly("EUR -40.00");
        assertThat(view("clause", "clause")).containsExactly("2 -60.00", "2 with 3 -20.00", "3 40.00");
    }

    @Test
    void aTablesRateBelongsToTheClauseThatReadsIt() throws IOException {
        edit("rules/toy-2030/points.csv", "0.01", "0.015");
        edit(TOY_DRL, "80%", "70%");
        assertThat(view("clause", "clause")).containsExactly("1 100.00", "2 -15.00");
        assertThat(view("mover", "reference")).containsExactly("long 100.00", "short -15.00");
    }

    @Test
    void aLineThatOnlyOneSideHasIsCounted() throws IOException {
        file("flows.csv", FLOWS + "Bob,toy,A,entry,2030-01-02T10:00,500\n");
        file(
                "rules/toy-2030/list.yaml",
                text("rules/toy-2030/list.yaml").replace("charges:", "charges:\n  gas: {terms: {kwh: kWh}}"));
        edit(TOY_DRL, "price.noCharge($f)", "price.of($f, \"gas\").factor(\"kwh\", quantity($f))");
        assertThat(view("charge", "charge")).containsExactly("gas 500.00");
        assertThat(view("clause", "clause")).containsExactly("1 500.00");
    }
}
