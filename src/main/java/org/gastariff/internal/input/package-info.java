/** Reads tables and published exports into a checked portfolio. */
@NullMarked
package org.gastariff.internal.input;

import org.jspecify.annotations.NullMarked;
