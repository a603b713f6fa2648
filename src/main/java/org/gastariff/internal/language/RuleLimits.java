package org.gastariff.internal.language;

/** Bounds on rule files, far above real use, so that a damaged one is refused quickly. docs/rules.md states them. */
final class RuleLimits {
    static final int FILE_CHARACTERS = 4_000_000;
    static final int TEXT_CHARACTERS = 5000;
    static final int RULE_TOKENS = 5000;
    static final int RULES = 5000;
    static final int PATTERNS = 30;
    static final int NESTING = 20;

    /** The figures, fields and signs of one calculation, with every name in it written out. */
    static final int CALCULATION_PARTS = 200;

    /** The same, of one condition or of all under 'then'. Drools cannot compile twice as many. */
    static final int PARTS = 2500;

    private RuleLimits() {}
}
