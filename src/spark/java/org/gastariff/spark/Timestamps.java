package org.gastariff.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.TextBasedFileFormat;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Spark reads a time without an offset as an instant in the session's zone, which need not be the operator's. Where it has
 * made timestamps of a file's text, that text is looked at again.
 */
final class Timestamps {
    private static final String WITH_OFFSET = "\\d:\\d\\d[\\d:.]* ?(Z|UTC|GMT|[+-]\\d\\d(:?\\d\\d)?)\\s*$";

    private Timestamps() {}

    /** Throws InputException for a time that Spark has put into a zone. False if there was no text to look at. */
    static boolean areCertain(String name, Dataset<Row> table, String column) {
        boolean seen = false;
        List<String> own = List.of(table.columns());
        for (LogicalPlan leaf :
                CollectionConverters.asJava(table.queryExecution().analyzed().collectLeaves())) {
            if (leaf instanceof LogicalRelation source
                    && source.relation() instanceof HadoopFsRelation files
                    && files.fileFormat() instanceof TextBasedFileFormat) {
                for (StructField field : files.dataSchema().fields()) {
                    // A column that the table no longer has may have been renamed.
                    if (field.dataType().equals(DataTypes.TimestampType)
                            && (field.name().equals(column) || !own.contains(field.name()))) {
                        requireOffsets(new Place(name, 0, column), files, field.name());
                        seen = true;
                    }
                }
            }
        }
        return seen;
    }

    private static void requireOffsets(Place place, HadoopFsRelation files, String column) {
        var asText = new StructType();
        for (String name : files.dataSchema().fieldNames()) {
            asText = asText.add(name, DataTypes.StringType);
        }
        Map<String, String> options = new HashMap<>(CollectionConverters.asJava(files.options()));
        options.keySet().removeIf(name -> name.matches("(?i)paths?"));
        List<Row> local = files.sparkSession()
                .read()
                .format(files.fileFormat().getClass().getName())
                .options(options)
                .schema(asText)
                .load(files.inputFiles())
                .select(SparkRows.columnNamed(column).as("time"))
                .where(functions.not(functions.col("time").rlike(WITH_OFFSET)))
                .takeAsList(1);
        if (!local.isEmpty()) {
            throw new InputException(
                    place,
                    "Spark has read " + Text.quoted(local.get(0).getString(0))
                            + " as a time in its session's zone, so hours could shift",
                    "Read the column as text, without inferSchema, or as timestamp_ntz.");
        }
    }
}
