/** What form a file has, and the files inside a zip or gzip. */
@NullMarked
package org.gastariff.internal.io.packed;

import org.jspecify.annotations.NullMarked;
