/** Finds a sheet's header, and reads its rows as typed cells. It knows nothing of gas. */
@NullMarked
package org.gastariff.internal.io.table;

import org.jspecify.annotations.NullMarked;
