/** Turns ENTSOG's tariff export into a price list. */
@NullMarked
package org.gastariff.internal.tariffs;

import org.jspecify.annotations.NullMarked;
