/** Runs scenario files, and measures their coverage and which changes of the rules they notice. */
@NullMarked
package org.gastariff.internal.tool.scenarios;

import org.jspecify.annotations.NullMarked;
