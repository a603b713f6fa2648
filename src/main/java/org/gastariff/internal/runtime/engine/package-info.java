/** Cuts a portfolio into facts, has them priced in small batches, and makes the charge lines. */
@NullMarked
package org.gastariff.internal.runtime.engine;

import org.jspecify.annotations.NullMarked;
