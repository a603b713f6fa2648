/** A price list's descriptor, points and tables, and the choice of a list by operator and gas day. */
@NullMarked
package org.gastariff.internal.lists;

import org.jspecify.annotations.NullMarked;
