package org.gastariff.internal.tool.newlist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewListTest extends Scratch {
    @Test
    void nextYearStartsAsACopyWhoseScenariosPass() throws IOException {
        copy(TOY, "");
        Cli.run("new-list", "toy-2031", "--rules", rules()).done();
        assertThat(text("rules/toy-2031/list.yaml"))
                .contains("valid-from: 2031-01-01", "valid-to: 2031-12-31", "unchecked: true");
        assertThat(Cli.run("test", "toy-2031", "--rules", rules()).done()).contains("4 scenarios passed");

        edit("rules/toy-2031/points.csv", "0.02", "0.03");
        assertThat(Cli.run("test", "toy-2031", "--rules", rules()).exiting(1))
                .contains("expected 270.00, actual 405.00");
        Cli.run("test", "toy-2030", "--rules", rules()).done();
    }

    @Test
    void aNewOperatorStartsFromASoundSkeleton() {
        Cli.run("new-list", "new-gas-2031", "--rules", rules()).done();
        assertThat(Cli.run("check", "--rules", rules()).done()).contains("\n0 faults in 1 list");
        assertThat(Cli.run("test", "--rules", rules()).done()).contains("1 scenario passed");
    }

    @ParameterizedTest
    @CsvSource({"toy-2030, exists already", "toy-2030-again, overlaps", "Toy, is not an id", "../toy-2031, is not an id"
    })
    void anUnusableIdWritesNothing(String id, String cause) throws IOException {
        copy(TOY, "");
        assertThat(Cli.run("new-list", id, "--rules", rules()).refusal()).contains(cause);
        assertThat(rules().toFile().list()).containsExactly("toy-2030");
    }
}
