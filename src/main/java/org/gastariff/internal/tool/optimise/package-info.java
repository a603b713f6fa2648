/** Finds the cheapest bookings that cover some flows. */
@NullMarked
package org.gastariff.internal.tool.optimise;

import org.jspecify.annotations.NullMarked;
