/**
 * Settles Spark Datasets that have the columns of the input tables. {@link org.gastariff.spark.SparkTariffs} gives a
 * {@link org.gastariff.spark.SparkSettlement}, with the lines as a Dataset and the notices on the driver. The job must bring
 * Spark itself.
 */
@NullMarked
package org.gastariff.spark;

import org.jspecify.annotations.NullMarked;
