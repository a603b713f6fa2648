/** The library. Start at {@link org.gastariff.Tariffs}. Packages named {@code internal} may change in any release. */
@NullMarked
package org.gastariff;

import org.jspecify.annotations.NullMarked;
