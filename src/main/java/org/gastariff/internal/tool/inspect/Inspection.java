package org.gastariff.internal.tool.inspect;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.input.ExportedFlows;
import org.gastariff.internal.input.InputFile;
import org.gastariff.internal.input.ReadingContext;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Description;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.tool.verify.Bill;
import org.gastariff.internal.tool.verify.BillLine;
import org.gastariff.internal.tool.verify.BillTable;
import org.gastariff.internal.tool.verify.ElectronicBill;
import org.gastariff.internal.tool.verify.InvoiceXml;
import org.gastariff.internal.tool.verify.Mapping;

/** How one table of a file is understood. It is read by the readers that a settlement uses, and nothing is priced. */
public record Inspection(String name, Schema schema, List<Grid> description, CleanTable rows) {
    private static final List<Schema> KNOWN = Stream.concat(
                    InputFile.KNOWN.stream(), Stream.of(BillTable.SCHEMA, Mapping.SCHEMA))
            .toList();

    /** Faults go to the context, and what could be read is still described. */
    public static List<Inspection> of(NamedFile file, ReadingContext context) {
        try {
            Content content = file.content();
            if (InvoiceXml.mayBeIn(content)) {
                return List.of(of(
                        ElectronicBill.read(file.name(), content, new Mapping(context.catalog()), context.notices()),
                        context));
            }
            return InputFile.open(file.name(), content, KNOWN, context).stream()
                    .map(table -> of(table, context))
                    .toList();
        } catch (IOException failure) {
            context.faults().addAll(Content.unreadable(file.name(), failure));
            return List.of();
        }
    }

    private static Inspection of(Bill bill, ReadingContext context) {
        Bill.Heading heading = bill.heading();
        Grid traits = Grid.of("", "", "")
                .add("table", "invoice, by EN 16931")
                .add("number", heading.number())
                .add("date", Objects.toString(heading.date(), ""))
                .add("seller", String.join(", ", heading.seller()))
                .add("buyer", String.join(", ", heading.buyer()));
        CleanTable rows = rowsOf(bill, context);
        rows.period().ifPresent(days -> traits.add("gas days", days));
        return new Inspection(bill.file(), BillTable.SCHEMA, List.of(traits, rows.sums()), rows);
    }

    private static CleanTable rowsOf(Bill bill, ReadingContext context) {
        bill.slips().forEach(slip -> context.notices().add(NoticeKind.INVOICE_ARITHMETIC, slip.toString()));
        return CleanTable.of(bill, context.options());
    }

    public List<String> columns() {
        return schema.equals(BillTable.SCHEMA) ? BillLine.COLUMNS : schema.columns();
    }

    private static Inspection of(Table table, ReadingContext context) {
        CleanTable rows = table.schema().equals(BillTable.SCHEMA)
                ? rowsOf(
                        BillTable.read(
                                table,
                                new Mapping(context.catalog())::knows,
                                context.faults(),
                                context.options().progress()),
                        context)
                : CleanTable.of(table, context);
        ExportedFlows export = table.sheet() instanceof ExportedFlows flows ? flows : null;
        Table source = export == null ? table : export.source();
        Grid traits = Grid.of("", "", "");
        traits.add(
                "table",
                export == null
                        ? table.schema().name()
                        : "flows, from "
                                + (source == null
                                        ? "the Gasflow dataset as JSON"
                                        : "the " + source.schema().name()
                                                + (source.sheet().isFile() ? "" : " as JSON")));
        Grid columns = Grid.of("", "heading", "read as");
        List<String> leftOut = new ArrayList<>(export == null ? List.of() : export.passedOver());
        if (source != null && source.sheet().isFile()) {
            Description.traitsOf(source).forEach(traits::add);
            Description.columnsOf(source).forEach(use -> columns.add(use.toArray()));
            leftOut.addAll(Description.rowsLeftOutOf(source));
        }
        (leftOut.isEmpty() ? List.of("no row") : leftOut).forEach(line -> traits.add("left out", line));
        rows.period().ifPresent(days -> traits.add("gas days", days));
        return new Inspection(table.name(), table.schema(), List.of(traits, columns, rows.sums()), rows);
    }

    public String text() {
        return Text.printable(name) + "\n"
                + description.stream()
                        .filter(grid -> !grid.rows().isEmpty())
                        .map(grid -> grid.toText().replaceFirst("^\n", ""))
                        .collect(joining("\n"));
    }
}
