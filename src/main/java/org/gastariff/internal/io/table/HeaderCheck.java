package org.gastariff.internal.io.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;

/** Refuses a header with a column missing, repeated or misspelt. */
record HeaderCheck(Header header) {
    void run() {
        var faults = new Faults();
        Schema schema = header.schema();
        Place place = Place.of(header.sheet().name(), header.sheet().rowNumber(header.rowId()));
        Map<String, List<Integer>> contested = new TreeMap<>(header.contested());
        schema.declared().stream()
                .filter(column -> column.need() == Column.Need.INCIDENTAL)
                .forEach(column -> contested.remove(column.name()));
        // The rule for unused columns looks at the second of these.
        contested.keySet().removeAll(schema.isGuarded() ? Set.of("status", "version", "currency") : Set.of());
        contested.forEach((column, indexes) -> faults.add(Fault.at(
                        place,
                        "the column '" + column + "' is there twice, as "
                                + indexes.stream()
                                        .map(index -> Text.quoted(textAt(index)))
                                        .collect(joining(" and ")),
                        "Remove one, or say which counts.")
                .withHints(Header.mapping(textAt(indexes.get(0)), column))));
        List<String> missing = header.missing();
        for (Column declared : schema.declared()) {
            String column = declared.name();
            Optional<String> meant =
                    header.has(column) || !declared.mayBeMisspelt() ? Optional.empty() : misspelling(column);
            if (meant.isPresent()) {
                faults.add(Fault.at(
                                place,
                                "the " + schema.name() + " table has no column " + Text.quoted(meant.get()),
                                "Did you mean '" + column + "'? Then name it so, and if not, have it ignored.")
                        .withHints(Header.mapping(meant.get(), column), Header.mapping(meant.get(), Notation.IGNORE)));
            } else if (missing.contains(column)) {
                faults.add(lacking(column).at(place));
            }
        }
        faults.throwIfAny();
    }

    private String textAt(int index) {
        return header.headings().get(index).text();
    }

    /** The extra heading that was probably meant to be this absent column. */
    Optional<String> misspelling(String column) {
        String wanted = Schema.headingKey(column);
        List<String> lookalikes = header.schema().column(column).lookalikes();
        int tolerated = wanted.length() < 3 ? 0 : wanted.length() < 8 ? 1 : 2;
        return header.extras().stream()
                .filter(header::isFree)
                .map(header.headings()::get)
                .filter(heading ->
                        lookalikes.contains(heading.bare()) || Spelling.distance(wanted, heading.bare()) <= tolerated)
                .map(Heading::text)
                .findFirst();
    }

    private BadValue lacking(String column) {
        String unused = header.extras().stream()
                .map(this::textAt)
                .filter(text -> !text.isEmpty())
                .limit(12)
                .map(Text::quoted)
                .collect(joining(", "));
        String cause = "the " + header.schema().name() + " table lacks the column '" + column + "'";
        String others = unused.isEmpty() ? "" : "Not used are " + unused + ". ";
        Hint named = Header.mapping("Heading", column);
        return Header.SUPPLIABLE.contains(column)
                ? new BadValue(
                        cause,
                        others + "Give it for all rows, or name its heading.",
                        Notation.supplierOf(column).hint("NAME"),
                        named)
                : new BadValue(cause, others + "Name its heading.", named);
    }
}
