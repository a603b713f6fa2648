package org.gastariff.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Worksheet;
import org.gastariff.internal.base.Text;

/** Writes an .xlsx workbook with real number and date cells. Text goes into text cells, and is never a formula. */
public final class Spreadsheet {
    private static final int NARROWEST = 10;
    private static final int WIDEST = 60;
    public static final int LAST_ROW = 1_048_576;
    private static final List<String> SUMMED = List.of("amount", "billed", "expected", "difference", "cost");

    private static final int LONGEST_CELL = 32_767;
    private static final String CUT = " [cut]";

    private final SizedWorkbook book;

    public Spreadsheet(OutputStream out) {
        book = new SizedWorkbook(out);
    }

    public static void write(List<Grid> grids, OutputStream out) throws IOException {
        write(grids, false, out);
    }

    /** A draft opens on a sheet that says so, and heads each printed page. */
    public static void write(List<Grid> grids, boolean onDraft, OutputStream out) throws IOException {
        var spreadsheet = new Spreadsheet(out);
        if (onDraft) {
            Tab stamp = spreadsheet.tab("DRAFT");
            stamp.heading(List.of(DraftStamp.TEXT));
            stamp.sheet.width(0, DraftStamp.TEXT.length());
            stamp.finish();
        }
        for (Grid grid : grids) {
            Tab tab = spreadsheet.tab(grid.title());
            if (onDraft) {
                tab.sheet.header(DraftStamp.TEXT, Position.CENTER);
            }
            tab.table(grid);
            tab.finish();
        }
        spreadsheet.finish();
    }

    public Tab tab(String title) {
        return new Tab(book.newWorksheet(title));
    }

    public void finish() throws IOException {
        book.finish();
    }

    /** Excel refuses a workbook with a longer cell. */
    static String fitting(String text) {
        if (text.length() <= LONGEST_CELL) {
            return text;
        }
        int end = LONGEST_CELL - CUT.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
    }

    /** A sheet, filled from the top. */
    public final class Tab {
        private int columns;
        private int filledRows;
        private final Worksheet sheet;
        private final Map<Integer, Integer> widths = new HashMap<>();
        private int row;
        private int filtered;

        private Tab(Worksheet sheet) {
            this.sheet = sheet;
            sheet.pageOrientation("landscape");
            sheet.paperSize(PaperSize.A4_PAPER);
            sheet.setFitToPage(true);
            sheet.fitToWidth((short) 1);
            sheet.fitToHeight((short) 0);
        }

        public int rowCount() {
            return row;
        }

        private void heading(List<String> headings) {
            row(List.copyOf(headings));
            sheet.range(row - 1, 0, row - 1, headings.size() - 1)
                    .style()
                    .bold()
                    .fillColor("DDE6EE")
                    .set();
        }

        /**
         * Starts a sheet of one table, with filters and a heading that stays in view and on every page. Totals stand beside
         * the heading, where no filter hides them and no program takes them for a row.
         */
        public void list(List<String> headings) {
            heading(headings);
            sheet.freezePane(0, 1);
            sheet.repeatRows(0);
            filtered = headings.size();
            int next = headings.size() + 1;
            for (String summed : headings.contains("verdict") ? List.<String>of() : SUMMED) {
                if (headings.contains(summed)) {
                    String letters = SizedWorkbook.lettersOf(headings.indexOf(summed) + 1);
                    sheet.value(0, next, summed + " of the rows shown");
                    sheet.width(next, summed.length() + 20);
                    sheet.formula(0, next + 1, "SUBTOTAL(109," + letters + "2:" + letters + LAST_ROW + ")");
                    sheet.style(0, next + 1).bold().format("#,##0.00").set();
                    sheet.width(next + 1, 18);
                    next += 2;
                    columns = next;
                }
            }
        }

        public void table(Grid grid) {
            list(grid.columns());
            grid.rows().forEach(this::row);
        }

        /** A table under its title, with an empty row after it. */
        public void section(Grid grid) {
            heading(List.of(grid.title()));
            heading(grid.columns());
            grid.rows().forEach(this::row);
            row++;
        }

        public void row(List<Object> cells) {
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                    sheet.style(row, column)
                            .format(
                                    cell instanceof BigDecimal exact && exact.scale() > 0
                                            ? "#,##0.00########"
                                            : "#,##0")
                            .set();
                } else if (cell instanceof LocalDate day) {
                    sheet.value(row, column, day);
                    sheet.style(row, column).format("yyyy-mm-dd").set();
                } else if (!cell.toString().isEmpty()) {
                    // A text cell is never run, so only an apostrophe that reading would drop needs one before it.
                    String text = cell.toString();
                    sheet.value(row, column, fitting(Text.unguarded(text).equals(text) ? text : "'" + text));
                }
                int width = Math.min(
                        WIDEST,
                        Math.max(
                                NARROWEST,
                                Math.min(cell.toString().length(), cell instanceof Number ? 12 : WIDEST) + 5));
                if (cell.toString().length() > WIDEST && cells.size() > 1) {
                    sheet.style(row, column).wrapText(true).set();
                }
                if ((cells.size() > 1 || filtered > 0) && width > widths.getOrDefault(column, 0)) {
                    widths.put(column, width);
                    sheet.width(column, width);
                }
            }
            columns = Math.max(columns, cells.size());
            filledRows = ++row;
        }

        /** Frees the rows so far. No other sheet may be written until this one is finished. */
        public void flush() throws IOException {
            sheet.flush();
        }

        public void finish() throws IOException {
            if (filtered > 0) {
                sheet.setAutoFilter(0, 0, filledRows - 1, filtered - 1);
            }
            book.measure(sheet, filledRows, columns);
            sheet.finish();
        }
    }
}
