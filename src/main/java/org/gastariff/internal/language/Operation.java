package org.gastariff.internal.language;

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

    /** As a rule writes it, and the method of {@link Terms}. */
    public String word() {
        return word;
    }
}
