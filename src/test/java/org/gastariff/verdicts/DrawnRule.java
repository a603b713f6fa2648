package org.gastariff.verdicts;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.language.FactType;

/** A rule's text. What it names is read from that, so that the product's own model has no say in what is expected. */
record DrawnRule(String text) {
    String name() {
        return found("^rule \"([^\"]+)\"").get(0);
    }

    FactType subject() {
        return Stream.of(FactType.FLOW, FactType.EXCESS, FactType.EVENT, FactType.INVOICE)
                .filter(type -> text.contains(": " + type + "("))
                .findFirst()
                .orElse(FactType.CAPACITY);
    }

    /** The charges and working values that it sets or exempts from. */
    List<String> targets() {
        return found(
                "(?:price\\.(?:of|value|exempt)\\(\\$\\w, |kind == (?=.*\\s*then price.of\\(\\$e\\)))\"([^\"]+)\"");
    }

    /** The working values and charges that its figures read. */
    List<String> sources() {
        return found("(?:\\bvalue\\(|amountOf\\(\\$\\w, |dailyContract\\(\\$\\w, \"[^\"]+\", )\"([^\"]+)\"");
    }

    /** Whether it reads the sum of the month's other lines. */
    boolean readsTheInvoice() {
        return subject() == FactType.INVOICE && says("\\bamount\\b");
    }

    boolean says(String regex) {
        return Pattern.compile(regex).matcher(text).find();
    }

    private List<String> found(String regex) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
