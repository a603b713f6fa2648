package org.gastariff.internal.io.table;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * How files are to be read, where the user says so; what is null is decided from each file.
 *
 * @param zone of times that name none
 * @param columns for a heading, the column that it is, or "ignore"
 * @param supplied for a required column, its value in tables that lack it
 */
public record Notation(
        @Nullable Character decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable Charset encoding,
        @Nullable ZoneId zone,
        Map<String, String> columns,
        Map<String, String> supplied) {
    public static final Notation DETECTED = new Notation(null, null, null, null, Map.of(), Map.of());
    public static final String IGNORE = "ignore";

    /** Which comes first in a date such as 01/02/2018. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    public Notation withDecimalMark(@Nullable Character mark) {
        return new Notation(mark, dateOrder, encoding, zone, columns, supplied);
    }

    public Notation withDateOrder(@Nullable DateOrder order) {
        return new Notation(decimalMark, order, encoding, zone, columns, supplied);
    }

    public Notation withEncoding(Charset charset) {
        return new Notation(decimalMark, dateOrder, charset, zone, columns, supplied);
    }

    public Notation withZone(ZoneId ofTimes) {
        return new Notation(decimalMark, dateOrder, encoding, ofTimes, columns, supplied);
    }

    public Notation mapping(String heading, String column) {
        var more = new TreeMap<>(columns);
        more.put(Schema.headingKey(heading), column.isBlank() ? IGNORE : column.strip());
        return new Notation(decimalMark, dateOrder, encoding, zone, more, supplied);
    }

    /** A blank value supplies nothing. */
    public Notation supplying(String column, String value) {
        var more = new TreeMap<>(supplied);
        more.put(column, Text.cleaned(value));
        more.values().removeIf(String::isEmpty);
        return new Notation(decimalMark, dateOrder, encoding, zone, columns, more);
    }

    /** The column that a heading's mapping names, without any unit or zone. */
    public static String columnIn(String target) {
        return Heading.of(target).bare();
    }

    /** The setting that supplies the shipper or the operator. */
    public static Setting supplierOf(String column) {
        return column.equals("shipper") ? Setting.SHIPPER : Setting.OPERATOR;
    }
}
