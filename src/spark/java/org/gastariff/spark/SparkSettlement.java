package org.gastariff.spark;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.engine.Totals;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Notice;
import org.gastariff.result.Total;

/** The lines of a settlement or correction on Spark, with their notices, totals and fingerprints. */
public final class SparkSettlement {
    private final Dataset<Row> lines;
    private final DriverNotices notices;
    private final List<ListFiles> lists;
    private final Lazy<List<Total>> totals;

    SparkSettlement(Dataset<Row> lines, Dataset<Row> sums, DriverNotices notices, List<ListFiles> lists) {
        this.lines = lines;
        this.notices = notices;
        this.lists = lists;
        // VAT is rounded for each party, so the parties' totals add up.
        this.totals = new Lazy<>(() -> sums
                .groupBy("currency")
                .agg(functions.sum("net"), functions.sum("vat"))
                .orderBy("currency")
                .collectAsList()
                .stream()
                .map(row -> new Total(row.getString(0), row.getDecimal(1), Optional.ofNullable(row.getDecimal(2))))
                .toList());
    }

    static StructType sumsType() {
        DataType money = DataTypes.createDecimalType(38, Line.DECIMALS);
        return new StructType()
                .add("currency", DataTypes.StringType)
                .add("net", money)
                .add("vat", money);
    }

    static Iterator<Row> sumsOf(Stream<? extends ChargeLine> ofOneParty) {
        var sums = new Totals();
        ofOneParty.forEach(sums::add);
        return sums.toList().stream()
                .map(total -> RowFactory.create(
                        total.currency(), total.net(), total.vat().orElse(null)))
                .iterator();
    }

    /** As {@link org.gastariff.result.Summary#totals}. The first call runs a job of its own over the whole input. */
    public List<Total> totals() {
        return totals.get();
    }

    /** As {@link org.gastariff.Tariffs#fingerprint()}. */
    public String rulesFingerprint() {
        return Catalog.fingerprintOf(lists);
    }

    /** By id, that of each list, whether it priced a line or not. A line's {@code price_list} names its own. */
    public Map<String, String> listFingerprints() {
        Map<String, String> all = new TreeMap<>();
        lists.forEach(list -> all.put(list.id(), list.fingerprint()));
        return Collections.unmodifiableMap(all);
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
