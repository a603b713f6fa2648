/** What the command line can do besides pricing. Start with {@link org.gastariff.tools.Tools}. */
@NullMarked
package org.gastariff.tools;

import org.jspecify.annotations.NullMarked;
