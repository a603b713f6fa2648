package org.gastariff.internal.tool.scenarios;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.language.Excerpt;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.RuleTable;

/** One small change to a list, which a good suite notices. */
public sealed interface Mutant {
    Place place();

    String change();

    /** A rule with other text in one place. */
    record Rewritten(Place place, String change, Rule rule, Excerpt part, String replacement) implements Mutant {}

    /** A rule left out. */
    record Dropped(Place place, String change, Rule rule) implements Mutant {}

    /** A table with one cell changed. */
    record Retabled(Place place, String change, RuleTable table, String column, String cell) implements Mutant {
        ListFiles appliedTo(ListFiles files) {
            String text = Stream.concat(
                            Stream.of(table.columns()),
                            table.lines().stream()
                                    .map(line -> table.columns().stream()
                                            .map(name -> line.place().equals(place) && name.equals(column)
                                                    ? cell
                                                    : line.cell(name))
                                            .toList()))
                    .map(cells -> cells.stream()
                            .map(each -> '"' + each.replace("\"", "\"\"") + '"')
                            .collect(joining(",")))
                    .collect(joining("\n"));
            return files.with(table.path().substring(table.path().indexOf('/') + 1), text);
        }
    }
}
