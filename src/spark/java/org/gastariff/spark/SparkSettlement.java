package org.gastariff.spark;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gastariff.result.Notice;

/** The lines of a settlement on Spark, and its notices. */
public final class SparkSettlement {
    private final Dataset<Row> lines;
    private final DriverNotices notices;

    SparkSettlement(Dataset<Row> lines, DriverNotices notices) {
        this.lines = lines;
        this.notices = notices;
    }

    /** With the columns of the CSV output. Like any Dataset, it is worked out when it is used. */
    public Dataset<Row> lines() {
        return lines;
    }

    /** Those so far. They are complete once an action has gone through all lines. */
    public List<Notice> notices() {
        return notices.value();
    }
}
