/** A file as a grid of cells, whatever its format. */
@NullMarked
package org.gastariff.internal.io.sheet;

import org.jspecify.annotations.NullMarked;
