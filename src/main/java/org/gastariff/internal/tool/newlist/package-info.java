/** Starts a new list from a copy, an import or a skeleton, and adds recipes to one. */
@NullMarked
package org.gastariff.internal.tool.newlist;

import org.jspecify.annotations.NullMarked;
