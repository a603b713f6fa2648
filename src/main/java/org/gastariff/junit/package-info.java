/**
 * Runs a team's own scenario files in its JUnit Jupiter build, each as a test: see {@link org.gastariff.junit.Scenarios}.
 * The build must bring JUnit itself.
 */
@NullMarked
package org.gastariff.junit;

import org.jspecify.annotations.NullMarked;
