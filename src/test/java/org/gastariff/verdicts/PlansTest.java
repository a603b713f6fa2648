package org.gastariff.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.Test;

/** Holds what optimise says to what settle does, on small cases that are drawn from seeds. */
class PlansTest {
    private static final long FIRST_SEED = Long.getLong("verdicts.seed", 0);
    private static final int LISTS = Integer.getInteger("verdicts.lists", 10);

    @Test
    void aPlanCostsWhatSettleSaysAndNoneIsCheaperThanTheCheapest() {
        var score = new Score();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + LISTS; seed++) {
            try {
                new PlanTrial(seed, score).run();
            } catch (RuntimeException crash) {
                score.judge("no tool crashes", seed, false, () -> Throwables.getStackTrace(crash));
            }
        }
        System.out.print(score);

        assertThat(score.failures())
                .as("the seeds on which a property is false")
                .isEmpty();
        assertThat(score.countOf("optimise: the cheapest")).isGreaterThanOrEqualTo(LISTS / 10);
    }
}
