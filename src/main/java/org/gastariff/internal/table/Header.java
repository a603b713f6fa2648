package org.gastariff.internal.table;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** A row taken as the header of one kind of table. */
public final class Header {
    private final Sheet sheet;
    private final Schema schema;
    private final long rowId;
    private final List<String> headings;
    private final List<String> keys;

    Header(Sheet sheet, Schema schema, long rowId, List<String> headings) {
        this.sheet = sheet;
        this.schema = schema;
        this.rowId = rowId;
        this.headings = headings;
        this.keys = headings.stream().map(Schema::headingKey).toList();
    }

    /** The row near the top of any reading of a file that best fits one of the tables; titles above it are skipped. */
    public static Optional<Header> find(List<Sheet> readings, List<Schema> schemas) {
        Header best = null;
        InputException failure = null;
        for (Sheet sheet : readings) {
            try (Rows rows = sheet.rows()) {
                for (int seen = 0; seen <= Limits.ROWS_ABOVE_HEADER && rows.next(); seen++) {
                    best = better(best, sheet, rows, schemas);
                    if (best != null && best.missing().isEmpty()) {
                        return Optional.of(best);
                    }
                }
            } catch (InputException unreadable) {
                failure = failure == null ? unreadable : failure;
            }
        }
        if (best == null && failure != null) {
            throw failure;
        }
        return Optional.ofNullable(best);
    }

    private static @Nullable Header better(@Nullable Header sofar, Sheet sheet, Rows rows, List<Schema> schemas) {
        Header best = sofar;
        List<String> headings = new ArrayList<>();
        for (int column = 0; column < rows.width(); column++) {
            try {
                headings.add(rows.text(column));
            } catch (BadValue unreadable) {
                headings.add("?");
            }
        }
        for (Schema schema : schemas) {
            var header = new Header(sheet, schema, rows.rowId(), headings);
            if (header.known() >= Math.min(2, schema.required().size())
                    && (best == null || header.fit() > best.fit())) {
                best = header;
            }
        }
        return best;
    }

    /** A table whose required columns are there, if only misspelt, beats one that merely shares more columns. */
    private int fit() {
        boolean complete =
                missing().stream().allMatch(column -> misspelling(column).isPresent());
        return (complete ? Limits.COLUMNS : -missing().size()) + known();
    }

    private int known() {
        return (int)
                schema.columns().stream().filter(column -> indexOf(column) >= 0).count();
    }

    public Sheet sheet() {
        return sheet;
    }

    public Schema schema() {
        return schema;
    }

    long rowId() {
        return rowId;
    }

    public List<String> headings() {
        return headings;
    }

    int indexOf(String column) {
        return keys.indexOf(Schema.headingKey(column));
    }

    public List<String> missing() {
        return schema.required().stream().filter(column -> indexOf(column) < 0).toList();
    }

    /** The positions of the columns that the table does not have. */
    List<Integer> extras() {
        Set<String> known = schema.columns().stream().map(Schema::headingKey).collect(toSet());
        return IntStream.range(0, keys.size())
                .filter(index -> !known.contains(keys.get(index)))
                .boxed()
                .toList();
    }

    /** The extra heading that was probably meant to be this absent column. */
    private Optional<String> misspelling(String column) {
        String wanted = Schema.headingKey(column);
        List<String> lookalikes = schema.lookalikes().getOrDefault(column, List.of());
        int tolerated = wanted.length() < 3 ? 0 : wanted.length() < 8 ? 1 : 2;
        return extras().stream()
                .filter(index ->
                        lookalikes.contains(keys.get(index)) || Spelling.distance(wanted, keys.get(index)) <= tolerated)
                .map(headings::get)
                .findFirst();
    }

    /** Refuses a header with a column missing, repeated or misspelt. */
    void check() {
        var faults = new Faults();
        Place place = Place.of(sheet.name(), sheet.rowNumber(rowId));
        for (String column : schema.columns()) {
            int index = indexOf(column);
            if (index >= 0) {
                if (keys.lastIndexOf(keys.get(index)) != index) {
                    faults.add(Fault.at(place, "the column '" + column + "' is there twice", "Remove one."));
                }
                continue;
            }
            Optional<String> meant = misspelling(column);
            if (meant.isPresent()) {
                faults.add(Fault.at(
                        place,
                        "the " + schema.name() + " table has no column " + Text.quoted(meant.get()),
                        "Did you mean '" + column + "'? If not, give it a less similar name."));
            } else if (schema.required().contains(column)) {
                faults.add(Fault.at(
                        place,
                        "the " + schema.name() + " table lacks the column '" + column + "'",
                        "It needs " + String.join(", ", schema.required()) + "."));
            }
        }
        faults.throwIfAny();
    }
}
