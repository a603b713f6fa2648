/** The command line. Results go to standard output; progress, notices and errors to standard error. */
@NullMarked
package org.gastariff.internal.cli;

import org.jspecify.annotations.NullMarked;
