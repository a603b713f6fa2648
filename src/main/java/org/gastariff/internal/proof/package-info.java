/**
 * Works the rules out for all inputs at once, from the model. What it cannot rule out it turns into an input, and has
 * Drools confirm.
 */
@NullMarked
package org.gastariff.internal.proof;

import org.jspecify.annotations.NullMarked;
