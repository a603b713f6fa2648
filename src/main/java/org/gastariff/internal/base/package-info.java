/** Exact numbers, text and fault collection, shared by every stage. */
@NullMarked
package org.gastariff.internal.base;

import org.jspecify.annotations.NullMarked;
