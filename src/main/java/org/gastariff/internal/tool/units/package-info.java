/** Holds the terms of a list to their declared units. */
@NullMarked
package org.gastariff.internal.tool.units;

import org.jspecify.annotations.NullMarked;
