package org.gastariff.internal.runtime.pricing;

import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Operation;

/** One term set otherwise than the rules set it, wherever its calculation is used. For analysis, never for billing. */
public record WhatIf(String calculation, String term, Operation operation, Fraction value) {}
