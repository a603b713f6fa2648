/** Runs a team's own scenarios in its JUnit Jupiter build. */
@NullMarked
package org.gastariff.junit;

import org.jspecify.annotations.NullMarked;
