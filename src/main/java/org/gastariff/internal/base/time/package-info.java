/** Gas days, their hours, and the periods of the standard products. */
@NullMarked
package org.gastariff.internal.base.time;

import org.jspecify.annotations.NullMarked;
