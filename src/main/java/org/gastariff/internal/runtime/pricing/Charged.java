package org.gastariff.internal.runtime.pricing;

import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.lists.CalculationSpec;

/** What a fact pays of one charge. */
public record Charged(CalculationSpec charge, Fraction value, Citations citations) {}
