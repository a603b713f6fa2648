/** Gas days, booked periods and standard products. */
@NullMarked
package org.gastariff.internal.time;

import org.jspecify.annotations.NullMarked;
