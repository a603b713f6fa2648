/** The local web page for rule authors. The server keeps the draft and never runs a rule; worker processes do. */
@NullMarked
package org.gastariff.internal.workbench;

import org.jspecify.annotations.NullMarked;
