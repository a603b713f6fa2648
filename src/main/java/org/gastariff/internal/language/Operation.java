package org.gastariff.internal.language;

import java.util.stream.Stream;
import org.gastariff.internal.base.Text;

/** What a term does. A calculation multiplies its factors, adds its addends, and then applies its bounds. */
public enum Operation {
    FACTOR("factor"),
    ADD("add"),
    AT_LEAST("atLeast"),
    AT_MOST("atMost"),
    MUST_EXCEED("mustExceed"),
    LEFT_OUT("leaveOut");

    private final String word;

    Operation(String word) {
        this.word = word;
    }

    /** By the word that an explanation's step has for it. */
    public static Operation inExplanation(String word) {
        return Stream.of(values())
                .filter(each -> Text.wordOf(each).equals(word))
                .findFirst()
                .orElseThrow();
    }

    /** Whether a calculation has a result with this term alone. */
    public boolean makesAnAmount() {
        return this == FACTOR || this == ADD;
    }

    /** Whether it can make a price that does not grow with the capacity. */
    public boolean isLumpSum() {
        return this == ADD || this == AT_LEAST;
    }

    public boolean isBound() {
        return this == AT_LEAST || this == AT_MOST;
    }

    /** As a rule writes it. */
    public String word() {
        return word;
    }
}
