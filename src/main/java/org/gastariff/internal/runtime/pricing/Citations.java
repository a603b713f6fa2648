package org.gastariff.internal.runtime.pricing;

import java.util.List;
import org.gastariff.result.Reading;

/** The clauses, in the list's order, and the readings behind a set of rules. */
public record Citations(List<String> clauses, List<Reading> readings) {}
