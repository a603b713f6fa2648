package org.gastariff.tools;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.FileSource;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.tool.inspect.Inspection;
import org.gastariff.result.Format;

/**
 * How some files are understood. Nothing is priced.
 *
 * @param faults why a settlement would refuse them; what could be read is still described
 * @param truncated whether there are more faults than these
 */
public record FileInspection(List<InspectedTable> tables, List<Fault> faults, boolean truncated) {

    /**
     * One table of a file.
     *
     * @param kind what it is read as, such as {@code flows}
     * @param description its notation, columns and sums
     */
    public record InspectedTable(String name, String kind, List<ResultTable> description) {}

    /**
     * Ends a job whose files cannot be settled.
     *
     * @throws InputException with the faults, if there are any
     */
    public void requireNoFaults() {
        if (!faults.isEmpty()) {
            throw new InputException(faults, truncated);
        }
    }

    static Report<FileInspection> report(Catalog catalog, List<Path> paths, String kind, RunOptions options) {
        var faults = new Faults();
        var notices = new Notices();
        var context = new ReadingContext(catalog.withNearestLists(), options.lookingOnly(), faults, notices);
        List<Inspection> all = new FileSource(paths)
                .files(context).stream()
                        .flatMap(file -> Inspection.of(file, context).stream())
                        .toList();
        if (!kind.isEmpty() && faults.isEmpty() && !kindsOf(all).contains(kind)) {
            throw BadValue.unknown(kind, "a table of these files", kindsOf(all));
        }
        List<Inspection> chosen = all.stream()
                .filter(each -> kind.isEmpty() || each.schema().name().equals(kind))
                .toList();
        var content = new FileInspection(
                chosen.stream()
                        .map(each -> new InspectedTable(
                                each.name(),
                                each.schema().name(),
                                each.description().stream().map(ResultTable::of).toList()))
                        .toList(),
                faults.toList(),
                faults.isFull());
        return new Report<>(() -> content, notices.toList())
                .asText(() -> chosen.stream().map(Inspection::text).collect(joining("\n")))
                .inShort(() -> "")
                .as(Format.CSV, out -> {
                    content.requireNoFaults();
                    writeRows(chosen, out);
                });
    }

    private static List<String> kindsOf(List<Inspection> tables) {
        return tables.stream().map(each -> each.schema().name()).distinct().toList();
    }

    private static void writeRows(List<Inspection> chosen, OutputStream out) throws IOException {
        List<String> kinds = kindsOf(chosen);
        if (kinds.size() > 1) {
            throw new InputException(
                    Place.of(""),
                    "the files hold " + String.join(" and ", kinds) + ", and CSV is one table",
                    "Inspect one kind of table, such as " + kinds.get(0) + ".");
        }
        var csv = new CsvWriter(out);
        csv.row(chosen.get(0).columns());
        for (Inspection each : chosen) {
            each.rows().writeTo(csv);
        }
        csv.flush();
    }
}
