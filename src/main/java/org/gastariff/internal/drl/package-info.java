/** Hands the model to Drools: the emitted DRL, its compilation and cache, and the sessions that fire it. */
@NullMarked
package org.gastariff.internal.drl;

import org.jspecify.annotations.NullMarked;
