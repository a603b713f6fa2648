package org.gastariff.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the tools' verdicts to what settle does, on lists, edits and portfolios that are drawn from seeds. */
class VerdictsTest {
    private static final long FIRST_SEED = Long.getLong("verdicts.seed", 0);
    private static final int MINUTES = Integer.getInteger("verdicts.minutes", 0);
    private static final int LISTS = Integer.getInteger("verdicts.lists", MINUTES > 0 ? Integer.MAX_VALUE : 6);

    @Test
    @Tag("slow")
    void everyVerdictIsTrue() {
        var score = new Score();
        Instant end = MINUTES > 0 ? Instant.now().plus(Duration.ofMinutes(MINUTES)) : Instant.MAX;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + LISTS && Instant.now().isBefore(end); seed++) {
            try {
                new Trial(seed, score).run();
            } catch (RuntimeException | StackOverflowError crash) {
                score.judge("no tool crashes", seed, false, () -> Throwables.getStackTrace(crash));
            }
        }
        System.out.print(score);

        assertThat(score.failures())
                .as("the seeds on which a property is false")
                .isEmpty();
        assertThat(score.countOf("lists that do not compile")).isLessThanOrEqualTo(score.countOf("lists") / 4);
    }
}
