/** Reads, checks and compiles a list's DRL, and fires it in KIE sessions. */
@NullMarked
package org.gastariff.internal.drl;

import org.jspecify.annotations.NullMarked;
