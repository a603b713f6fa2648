/** What a list charges, how two lists differ, and the page on which a change is approved. */
@NullMarked
package org.gastariff.internal.changes;

import org.jspecify.annotations.NullMarked;
