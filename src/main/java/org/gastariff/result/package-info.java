/** What a run returns. Read these types, but do not construct or implement them: later releases may add components. */
@NullMarked
package org.gastariff.result;

import org.jspecify.annotations.NullMarked;
