package org.gastariff.internal.runtime.pricing;

import java.util.List;
import org.gastariff.result.Reading;

/**
 * The clauses, in the list's order, and the readings behind a set of rules.
 *
 * @param doubts a notice for each reading that is marked as unchecked
 */
public record Citations(List<String> clauses, List<Reading> readings, List<String> doubts) {
    public Citations(List<String> clauses, List<Reading> readings) {
        this(
                clauses,
                readings,
                readings.stream()
                        .filter(Reading::unchecked)
                        .map(reading -> "amounts of " + reading.priceList() + " rest on an unchecked figure ("
                                + reading.id() + "): " + reading.text())
                        .toList());
    }
}
