/** Sets of inputs as decision diagrams, and the search for a member. */
@NullMarked
package org.gastariff.internal.proof.regions;

import org.jspecify.annotations.NullMarked;
