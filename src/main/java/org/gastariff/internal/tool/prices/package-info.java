/** Prices one unit of each product that a list sells. */
@NullMarked
package org.gastariff.internal.tool.prices;

import org.jspecify.annotations.NullMarked;
