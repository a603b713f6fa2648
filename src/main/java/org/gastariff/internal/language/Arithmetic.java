package org.gastariff.internal.language;

import org.gastariff.internal.base.Fraction;

/** A way of computing: the engine's on fractions or on formulas' text, or the proofs' on ranges or polynomials. */
public interface Arithmetic<V> {
    V number(Fraction number);

    V apply(FigureOperator operator, V left, V right);
}
