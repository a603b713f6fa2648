package org.gastariff.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;

/** Writes an .xlsx workbook with real number and date cells. Text goes into text cells, and is never a formula. */
public final class Spreadsheet {
    private static final int NARROWEST = 14;
    private static final int WIDEST = 90;

    private static final int LONGEST_CELL = 32_767;
    private static final String CUT = " [cut]";

    private final SizedWorkbook book;

    public Spreadsheet(OutputStream out) {
        book = new SizedWorkbook(out);
    }

    public static void write(List<Grid> grids, OutputStream out) throws IOException {
        var spreadsheet = new Spreadsheet(out);
        for (Grid grid : grids) {
            Tab tab = spreadsheet.tab(grid.title());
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

        private Tab(Worksheet sheet) {
            this.sheet = sheet;
        }

        public int rowCount() {
            return row;
        }

        public void heading(List<String> headings) {
            if (row == 0 && headings.size() > 1) {
                sheet.freezePane(0, 1);
            }
            row(List.copyOf(headings));
            sheet.range(row - 1, 0, row - 1, headings.size() - 1).style().bold().set();
        }

        public void table(Grid grid) {
            heading(grid.columns());
            grid.rows().forEach(this::row);
        }

        /** A table under its title, with an empty row after it. */
        public void section(Grid grid) {
            heading(List.of(grid.title()));
            table(grid);
            row++;
        }

        public void row(List<Object> cells) {
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                if (cell instanceof Number number) {
                    sheet.value(row, column, number);
                    sheet.style(row, column)
                            .format(cell instanceof BigDecimal ? "#,##0.00" : "#,##0")
                            .set();
                } else if (cell instanceof LocalDate day) {
                    sheet.value(row, column, day);
                    sheet.style(row, column).format("yyyy-mm-dd").set();
                } else if (!cell.toString().isEmpty()) {
                    sheet.value(row, column, fitting(cell.toString()));
                }
                int width = Math.min(WIDEST, Math.max(NARROWEST, cell.toString().length() + 4));
                if (cells.size() > 1 && width > widths.getOrDefault(column, 0)) {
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
            book.measure(sheet, filledRows, columns);
            sheet.finish();
        }
    }
}
