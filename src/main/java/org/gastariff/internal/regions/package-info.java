/**
 * Sets of inputs as decision diagrams over finite choices and linear measures, and the search for a member. It knows
 * nothing of tariffs. Nothing here is thread-safe.
 */
@NullMarked
package org.gastariff.internal.regions;

import org.jspecify.annotations.NullMarked;
