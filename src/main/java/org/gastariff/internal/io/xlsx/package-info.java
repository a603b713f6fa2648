/** Excel workbooks as sheets. */
@NullMarked
package org.gastariff.internal.io.xlsx;

import org.jspecify.annotations.NullMarked;
