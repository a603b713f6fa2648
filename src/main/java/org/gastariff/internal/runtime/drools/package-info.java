/** Emits DRL from the typed model, compiles it, and fires it in KIE sessions. */
@NullMarked
package org.gastariff.internal.runtime.drools;

import org.jspecify.annotations.NullMarked;
