/** Runs a list's rules over all its facts at once, to prove or show gaps, clashes and differences. */
@NullMarked
package org.gastariff.internal.proof.analysis;

import org.jspecify.annotations.NullMarked;
