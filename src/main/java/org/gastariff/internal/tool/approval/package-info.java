/** Gathers the changes, money, proofs and scenarios on which a list is approved. */
@NullMarked
package org.gastariff.internal.tool.approval;

import org.jspecify.annotations.NullMarked;
