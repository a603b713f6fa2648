/** Every fact that a list can meet within its validity, as dimensions, and for any point in them an input that makes it. */
@NullMarked
package org.gastariff.internal.inputspace;

import org.jspecify.annotations.NullMarked;
