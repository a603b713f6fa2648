/** Tells how two lists differ in what they charge and refuse, whatever the input. */
@NullMarked
package org.gastariff.internal.tool.diff;

import org.jspecify.annotations.NullMarked;
