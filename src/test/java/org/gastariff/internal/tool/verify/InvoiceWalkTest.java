package org.gastariff.internal.tool.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.Test;

/** By Austria 2026, V-2041 costs 6000 × 2.44 × 1.5 = 21,960.00, and at the firm 2.77 it would cost 24,930.00. */
class InvoiceWalkTest extends Scratch {
    private static final Pattern STEP = Pattern.compile("(?s)```sh\n\\./gastariff (.*?)```\\s+```text\n(.*?)```");
    private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|[^\\s\\\\]+");

    @Test
    void eachCommandOfTheWalkPrintsWhatThePageShows() throws IOException {
        String page = Files.readString(Path.of("docs/invoice-walk.md"));
        assertThat(page).contains("cp -r fixtures/invoice-check november");
        copy(Path.of("fixtures/invoice-check"), "november");
        List<Integer> statuses = new ArrayList<>();

        for (Matcher step = STEP.matcher(page); step.find(); ) {
            Cli run = Cli.run(ARGUMENT.matcher(step.group(1))
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .map(word -> word.startsWith("november/") ? folder.resolve(word) : word)
                    .toArray());
            assertThat(run.out().replaceAll(" +", " "))
                    .as(run.err())
                    .containsSubsequence(step.group(2).split("\n"));
            statuses.add(run.status());
        }

        assertThat(statuses).containsExactly(0, 1, 1, 1, 0);
        assertThat(text("november/brief.html"))
                .containsSubsequence(
                        "Alpengas GmbH",
                        "Rechnung 26-1187",
                        "2.970,00",
                        "Vertrag V-2041</h3>",
                        "Position 10",
                        "21.960,00")
                .doesNotContain("Entwurf", "V-2042");
    }
}
