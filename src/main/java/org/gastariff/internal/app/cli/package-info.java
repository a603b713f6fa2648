/** The command line. */
@NullMarked
package org.gastariff.internal.app.cli;

import org.jspecify.annotations.NullMarked;
