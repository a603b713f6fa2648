/** Finds the cheapest firm bookings for a flow profile, at prices that the rules give. */
@NullMarked
package org.gastariff.internal.optimise;

import org.jspecify.annotations.NullMarked;
