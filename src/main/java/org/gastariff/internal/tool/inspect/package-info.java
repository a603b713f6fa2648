/** Shows how a file is understood. */
@NullMarked
package org.gastariff.internal.tool.inspect;

import org.jspecify.annotations.NullMarked;
