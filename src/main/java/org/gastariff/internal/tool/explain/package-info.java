/** Says why a clause did or did not apply to a fact. */
@NullMarked
package org.gastariff.internal.tool.explain;

import org.jspecify.annotations.NullMarked;
