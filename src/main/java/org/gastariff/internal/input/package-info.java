/** Reads and checks the input tables into a portfolio. */
@NullMarked
package org.gastariff.internal.input;

import org.jspecify.annotations.NullMarked;
