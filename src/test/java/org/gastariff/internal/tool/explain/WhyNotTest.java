package org.gastariff.internal.tool.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WhyNotTest extends Scratch {
    @BeforeEach
    void copyTheToy() throws IOException {
        copy(TOY, "");
    }

    private Cli whyNot(String reference, String clause) {
        return Cli.run("explain", folder, "--rules", rules(), "--reference", reference, "--why-not", clause);
    }

    @Test
    void eachFailedConditionIsShownWithItsActualValue() {
        assertThat(whyNot("long", "2 Interruptible at B").done())
                .contains(
                        "type == \"interruptible\" (line 37) fails: type is \"firm\"",
                        "point == \"B\" (line 37) fails: point is \"A\"");
    }

    @Test
    void aConditionThatHoldsIsNotBlamed() throws IOException {
        edit("bookings.csv", "A,entry,firm", "A,entry,interruptible");
        assertThat(whyNot("long", "2 Interruptible at B").done())
                .contains("point is \"A\"")
                .doesNotContain("type is");
    }

    @Test
    void theAnswerFollowsAnEditOfTheRule() throws IOException {
        assertThat(whyNot("long", "3 Short").done()).contains("days <= 9 (line 45) fails: days is 20");
        edit(TOY_DRL, "days <= 9", "days < 10");
        assertThat(whyNot("long", "3 Short").done()).contains("days < 10 (line 45) fails: days is 20");
    }

    @Test
    void aParameterIsShownWithItsSource() {
        assertThat(whyNot("long", "1 Rebate").done()).contains("rebate = false (the default)");
    }

    @Test
    void anOverriddenRuleNamesTheException() {
        assertThat(whyNot("short", "2").done())
                .contains("matched, but is overridden by \"2 Interruptible at B\"", "applied");
    }

    @Test
    void anUnknownClauseIsRefused() {
        assertThat(whyNot("short", "XIV").refusal()).contains("Its clauses are: 1, 2, 3.");
    }
}
