/** Holds an operator's invoice against our own lines, and looks for the cause of each difference. */
@NullMarked
package org.gastariff.internal.invoice;

import org.jspecify.annotations.NullMarked;
