/** Settles Spark Datasets. These classes are in the jar only when it is built with the profile {@code spark}. */
@NullMarked
package org.gastariff.spark;

import org.jspecify.annotations.NullMarked;
