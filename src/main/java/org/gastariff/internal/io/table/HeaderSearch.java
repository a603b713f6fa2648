package org.gastariff.internal.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.gastariff.fault.InputException;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.io.sheet.Rows;
import org.gastariff.internal.io.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** Finds the row near the top of any reading of a file that best fits one of the tables. What is above it is the title. */
public final class HeaderSearch {
    private final List<Schema> schemas;
    private final String name;
    private final Notation notation;
    private @Nullable Header best;

    private HeaderSearch(List<Schema> schemas, String name, Notation notation) {
        this.schemas = schemas;
        this.name = name;
        this.notation = notation;
    }

    /** {@code name} is the file's or the sheet's, which says what was meant where a header leaves that open. */
    public static Optional<Header> in(List<Sheet> readings, List<Schema> schemas, String name, Notation notation) {
        var search = new HeaderSearch(schemas, name, notation);
        InputException failure = null;
        for (Sheet sheet : readings) {
            try {
                if (search.isCompleteIn(sheet)) {
                    break;
                }
            } catch (InputException unreadable) {
                failure = failure == null ? unreadable : failure;
            }
        }
        if (search.best == null && failure != null) {
            throw failure;
        }
        return Optional.ofNullable(search.best);
    }

    public static boolean isCalledAfter(String name, Schema schema) {
        String key = Schema.headingKey(name);
        return key.equals(schema.name())
                || schema.synonyms().getOrDefault("", List.of()).stream().anyMatch(names -> names.contains(key));
    }

    private boolean isCompleteIn(Sheet sheet) {
        var title = new StringJoiner("\n").add(sheet.delimiter() == 0 ? name : "");
        try (Rows rows = sheet.rows()) {
            for (int seen = 0; seen <= Limits.ROWS_ABOVE_HEADER && rows.next(); seen++) {
                List<String> cells = rows.looseTexts();
                List<Heading> headings = cells.stream()
                        .map(cell -> cells.size() > 1 ? Heading.of(cell) : Heading.plain(cell))
                        .toList();
                List<Header> headers = schemas.stream()
                        .map(schema -> new Header(
                                sheet,
                                schema,
                                rows.rowId(),
                                headings,
                                title.toString().strip(),
                                notation))
                        .filter(Header::isRecognised)
                        .toList();
                if (choose(headers)) {
                    return true;
                }
                title.add(String.join(" ", cells).strip());
            }
        }
        return false;
    }

    /** Bookings whose capacity has an unknown heading must not pass for flows, although they have all of those columns. */
    private boolean choose(List<Header> headers) {
        Header complete = headers.stream()
                .filter(header -> header.missing().isEmpty())
                .max(Comparator.comparingInt(this::weightOf))
                .orElse(null);
        if (complete != null) {
            best = headers.stream()
                    .filter(header -> header.missing().size() == 1
                            && complete.has("end")
                            && header.has("end")
                            && weightOf(header) > weightOf(complete))
                    .findFirst()
                    .orElse(complete);
            return true;
        }
        for (Header header : headers) {
            best = best == null || fitOf(header) > fitOf(best) ? header : best;
        }
        return false;
    }

    private int weightOf(Header header) {
        return 2 * header.known() + (isCalledAfter(name, header.schema()) ? 1 : 0);
    }

    private int fitOf(Header header) {
        return header.fit() + (isCalledAfter(name, header.schema()) ? 2 * Limits.COLUMNS : 0);
    }
}
