/** Exact fractions, faults, notices, text and threads, which every other package uses. */
@NullMarked
package org.gastariff.internal.base;

import org.jspecify.annotations.NullMarked;
