package org.gastariff.internal.tool.units;

import org.gastariff.internal.base.Fraction;

/** The likely fix for a figure in the wrong unit. */
final class Advice {
    private Advice() {}

    static String toTurn(Dimensions given, Dimensions needed) {
        Dimensions rest = given.beyond(needed);
        if (given.isKindOf(needed)) {
            boolean tooLarge = rest.scale().compareTo(Fraction.ONE) < 0;
            String ratio = (tooLarge ? Fraction.ONE.dividedBy(rest.scale()) : rest.scale()).exactText();
            return "The figure is " + ratio + " times too " + (tooLarge ? "large: divide" : "small: multiply")
                    + " it by " + ratio + ", or correct the unit in list.yaml.";
        }
        if (rest.currencies().size() > 1) {
            return "Correct the currency in list.yaml, or multiply by an exchange rate in "
                    + needed.currencies().stream().findFirst().orElse("the one") + " for each unit of the other.";
        }
        if (given.hasTime(-1, needed)) {
            return "It would count in full for each fact: " + sharing(Dimensions.ONE.per(rest))
                    + ", or correct the unit in list.yaml.";
        }
        return given.hasTime(1, needed)
                ? "If a price is for each " + rest
                        + ", say so in its unit in list.yaml. If not, time counts once too often."
                : "Correct the rule, or the unit in list.yaml.";
    }

    private static String sharing(Dimensions time) {
        if (time.equals(Dimensions.MONTH)) {
            return "multiply it by shareOfMonth or require firstInMonth";
        }
        return "multiply it by "
                + (time.equals(Dimensions.DAY)
                        ? "billedDays"
                        : time.equals(Dimensions.HOUR)
                                ? "billedHours"
                                : time.equals(Dimensions.YEAR) ? "shareOfYear" : "the time that is billed");
    }
}
