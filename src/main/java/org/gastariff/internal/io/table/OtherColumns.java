package org.gastariff.internal.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Rows;
import org.jspecify.annotations.Nullable;

/**
 * The rule for the columns that a table does not use. Each has an {@link Aspect}, by its heading and first cells, and
 * each of its cells then gives the row a status, cannot change the amounts, or is refused.
 */
final class OtherColumns {
    private static final Pattern VERSION = Pattern.compile("\\D*(\\d{1,15})(?:[.,]0+)?");
    private static final Standing FINAL = new Standing(Status.FINAL, 0);

    private final Table table;
    private final List<OtherColumn> columns = new ArrayList<>();
    private final Standing ofAllRows;
    private final int version;
    private volatile boolean saidPreliminary;

    OtherColumns(Table table, @Nullable FirstRows first) {
        this.table = table;
        Header header = table.header();
        boolean guarded = first != null && header.schema().isGuarded();
        int versions = header.indexOf("version");
        for (int index = 0;
                first != null && guarded && index < header.headings().size();
                index++) {
            if (header.isFree(index) || index == header.indexOf("status")) {
                var column = new OtherColumn(table, index, Aspect.of(header, index, first), first);
                versions = versions < 0 && column.aspect() == Aspect.VERSION ? index : versions;
                columns.add(column);
            }
        }
        this.version = versions;
        boolean hasStatus = columns.stream().anyMatch(column -> column.aspect().isStatus());
        Status titled = guarded ? Titles.check(header, hasStatus) : null;
        this.ofAllRows = titled != null ? new Standing(titled, 0) : hasStatus ? FINAL : Standing.UNMARKED;
    }

    /** Whether each row must be looked at. */
    boolean matter() {
        return !columns.isEmpty() || version >= 0 || ofAllRows.status() != null;
    }

    /** Of several statuses, the weakest counts. What is wrong goes to the row. */
    Standing standingOf(TableRow row, Rows rows) {
        Status status = null;
        for (int i = 0; i < columns.size(); i++) {
            OtherColumn column = columns.get(i);
            try {
                Status own = column.statusIn(rows);
                status = own != null && (status == null || own.compareTo(status) < 0) ? own : status;
            } catch (BadValue problem) {
                row.refuse(column.heading(), problem);
            }
        }
        Status found = status == null || ofAllRows.isCancelled() ? ofAllRows.status() : status;
        if (found == Status.PRELIMINARY && !saidPreliminary) {
            saidPreliminary = true;
            table.say(
                    NoticeKind.PROVISIONAL_VALUES,
                    "rows are marked as preliminary; they count where no final row replaces them, so the amounts may yet change");
        }
        long number = version < 0 ? 0 : versionIn(rows.looseText(version));
        return found == ofAllRows.status() && number == 0 ? ofAllRows : new Standing(found, number);
    }

    /** From 1, as some count from 0. */
    private static long versionIn(String text) {
        Matcher number = VERSION.matcher(text);
        return number.matches() ? Long.parseLong(number.group(1)) + 1 : 0;
    }

    /** For people. Null if nothing is taken from it or checked in it. */
    @Nullable
    String useOf(int index) {
        return columns.stream()
                .filter(column ->
                        column.index() == index && !column.aspect().use().isEmpty())
                .map(column -> column.aspect().use())
                .findFirst()
                .orElse(null);
    }

    boolean reads(int index) {
        return index == version
                || columns.stream()
                        .anyMatch(column ->
                                column.index() == index && column.aspect().isStatus());
    }

    /** For people. Null unless the title gives the rows a status. */
    @Nullable
    String describe() {
        Status titled = table.schema().isGuarded() ? Titles.statusIn(table.header()) : null;
        return titled == null ? null : Text.wordOf(titled) + ", shown by the title";
    }
}
