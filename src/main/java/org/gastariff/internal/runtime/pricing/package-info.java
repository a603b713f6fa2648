/** Turns what the fired rules said about a fact into its charges. */
@NullMarked
package org.gastariff.internal.runtime.pricing;

import org.jspecify.annotations.NullMarked;
