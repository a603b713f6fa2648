package org.gastariff.internal.tool.verify;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.io.packed.FileForm;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableFile;
import org.gastariff.result.ChargeLine;

/** Where invoices or billed lines come from. */
public sealed interface BillSource {
    String name();

    List<Bill> read(RunOptions options, Mapping mapping, Notices notices);

    /** A table, an electronic invoice, a PDF with one, our own JSON, or an archive of these. */
    record File(NamedFile file) implements BillSource {
        @Override
        public String name() {
            return file.name();
        }

        @Override
        public List<Bill> read(RunOptions options, Mapping mapping, Notices notices) {
            return InvoiceFiles.billsIn(
                    file,
                    each -> {
                        try {
                            return InvoiceXml.mayBeIn(each.content())
                                    ? List.of(ElectronicBill.read(each.name(), each.content(), mapping, notices))
                                    : billsOf(tablesIn(each, options, notices), options, mapping);
                        } catch (IOException failure) {
                            throw Content.unreadable(each.name(), failure);
                        }
                    },
                    notices);
        }

        private static List<Table> tablesIn(NamedFile file, RunOptions options, Notices notices) throws IOException {
            return FileForm.byStart(file.content()) == FileForm.JSON
                    ? List.of(OwnLines.inJson(file))
                    : TableFile.open(
                            file.name(), file.content(), List.of(BillTable.SCHEMA), options.notation(), notices);
        }
    }

    /** A program's own charge lines, each as its cells in {@link #COLUMNS}. */
    record Lines(String name, Supplier<Stream<List<String>>> rows) implements BillSource {
        public static final List<String> COLUMNS = OwnLines.COLUMNS;

        public static Lines of(String name, Supplier<? extends Stream<? extends ChargeLine>> lines) {
            return new Lines(name, () -> lines.get().map(OwnLines::cellsOf));
        }

        @Override
        public List<Bill> read(RunOptions options, Mapping mapping, Notices notices) {
            return billsOf(List.of(OwnLines.tableOf(name, rows)), options, mapping);
        }
    }

    private static List<Bill> billsOf(List<Table> tables, RunOptions options, Mapping mapping) {
        var faults = new Faults();
        // Beside our own lines, a workbook's summary sheet has the same amounts again.
        boolean ours = tables.stream().anyMatch(BillTable::isOurs);
        List<Bill> bills = tables.stream()
                .filter(table -> !ours || BillTable.isOurs(table))
                .map(table -> BillTable.read(table, mapping::knows, faults, options.progress()))
                .toList();
        faults.throwIfAny();
        return bills;
    }
}
