package org.gastariff.internal.pricing;

/** What a term does. A calculation multiplies its factors, adds its addends, and then applies its bounds. */
public enum Operation {
    FACTOR,
    ADD,
    AT_LEAST,
    AT_MOST,
    MUST_EXCEED,
    LEFT_OUT
}
