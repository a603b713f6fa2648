/** Finds what is wrong with a list: the proofs' findings, and likely typing errors. */
@NullMarked
package org.gastariff.internal.tool.check;

import org.jspecify.annotations.NullMarked;
