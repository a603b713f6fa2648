/** Delimited text as a sheet. */
@NullMarked
package org.gastariff.internal.io.csv;

import org.jspecify.annotations.NullMarked;
