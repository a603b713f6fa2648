/** How files write numbers, dates, times and units. */
@NullMarked
package org.gastariff.internal.io.notation;

import org.jspecify.annotations.NullMarked;
