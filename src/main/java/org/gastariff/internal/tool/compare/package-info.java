/** Prices one input with two sets of rules, and shares out the difference among the clauses. */
@NullMarked
package org.gastariff.internal.tool.compare;

import org.jspecify.annotations.NullMarked;
