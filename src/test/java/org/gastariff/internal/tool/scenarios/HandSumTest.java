package org.gastariff.internal.tool.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandSumTest {
    @Test
    void aSumMayRoundAsAnExplanationDoes() {
        assertThat(HandSum.amountOf(HandSum.opening("1000 × round(2.77 × 88%, 2), as printed")))
                .isEqualTo("2440.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"round(2.77)", "round(2.77,", "round(2.77, 2", "round(2.77, 12)"})
    void aRoundingNeedsItsDecimals(String sum) {
        assertThatThrownBy(() -> HandSum.amountOf(sum)).hasMessageContaining("neither an amount nor a sum");
    }
}
