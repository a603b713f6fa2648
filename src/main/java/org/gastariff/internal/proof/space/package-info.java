/** Every fact that a list can meet, as a space of a few dimensions. */
@NullMarked
package org.gastariff.internal.proof.space;

import org.jspecify.annotations.NullMarked;
