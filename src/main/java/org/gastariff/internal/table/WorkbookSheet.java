package org.gastariff.internal.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** A sheet of a workbook. Number and date cells are read by their values, and formulas by their saved results. */
final class WorkbookSheet implements Sheet {
    /** Excel keeps binary fractions, and shows 15 digits of them: those are what the user typed. */
    private static final MathContext AS_SHOWN = new MathContext(15, RoundingMode.HALF_EVEN);

    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_PART = Pattern.compile("[dDyYmMhH]");
    private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(24 * 60 * 60);
    private static final BigDecimal LATEST_SERIAL = BigDecimal.valueOf(3_000_000);

    private enum Look {
        NUMBER,
        PERCENT,
        DATE,
        DATE_AND_TIME
    }

    private final String name;
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final LocalDateTime epoch;
    private final Map<String, Look> looks = new ConcurrentHashMap<>();
    private final Lazy<Boolean> hasTimes = new Lazy<>(this::findTime);

    WorkbookSheet(String name, org.dhatim.fastexcel.reader.Sheet sheet, boolean from1904) {
        this.name = name;
        this.sheet = sheet;
        this.epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Rows rows() {
        return new Cursor();
    }

    private Look lookOf(Cell cell) {
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        if (id >= 14 && id <= 22) {
            return id <= 17 ? Look.DATE : Look.DATE_AND_TIME;
        }
        return looks.computeIfAbsent(requireNonNullElse(cell.getDataFormatString(), ""), format -> {
            String bare = DECORATION.matcher(format).replaceAll("");
            if (DATE_PART.matcher(bare).find()) {
                return Text.folded(bare).contains("h") ? Look.DATE_AND_TIME : Look.DATE;
            }
            return bare.contains("%") ? Look.PERCENT : Look.NUMBER;
        });
    }

    /** Some programs format every date with a time. In a sheet where all are at midnight, they are gas days. */
    private boolean findTime() {
        try (var rows = new Cursor()) {
            while (rows.next()) {
                for (int column = 0; column < rows.width(); column++) {
                    Cell cell = rows.cell(column);
                    if (cell != null
                            && cell.getValue() instanceof BigDecimal serial
                            && isDate(serial, lookOf(cell))
                            && !timeOf(serial).toLocalTime().equals(LocalTime.MIDNIGHT)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean isDate(BigDecimal serial, Look look) {
        return (look == Look.DATE || look == Look.DATE_AND_TIME)
                && serial.scale() <= Limits.DECIMALS
                && serial.abs().compareTo(LATEST_SERIAL) < 0;
    }

    private LocalDateTime timeOf(BigDecimal serial) {
        return epoch.plusSeconds(serial.multiply(SECONDS_PER_DAY)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact());
    }

    private String textOf(BigDecimal number, Look look) {
        if (isDate(number, look)) {
            LocalDateTime time = timeOf(number);
            boolean isDay = time.toLocalTime().equals(LocalTime.MIDNIGHT) && (look == Look.DATE || !hasTimes.get());
            return isDay ? time.toLocalDate().toString() : time.toString();
        }
        BigDecimal shown = number.round(AS_SHOWN).stripTrailingZeros();
        if (Math.abs((long) shown.scale()) > Limits.DECIMALS) {
            return shown.toString();
        }
        // Kept as the user sees it, so that 19% is not taken for 0.19 percent.
        return look == Look.PERCENT ? shown.movePointRight(2).toPlainString() + "%" : shown.toPlainString();
    }

    private final class Cursor implements Rows {
        private final Stream<Row> stream;
        private final Iterator<Row> remaining;
        private @Nullable Row row;

        Cursor() {
            try {
                stream = sheet.openStream();
                remaining = stream.iterator();
            } catch (IOException | RuntimeException failure) {
                throw Workbook.damaged(name);
            }
        }

        @Override
        public boolean next() {
            do {
                try {
                    row = remaining.hasNext() ? remaining.next() : null;
                } catch (RuntimeException failure) {
                    throw Workbook.damaged(name);
                }
            } while (row != null && row.stream().allMatch(Cursor::isBlank));
            if (row != null && row.stream().skip(Limits.COLUMNS).anyMatch(cell -> !isBlank(cell))) {
                throw new InputException(
                        Place.of(name, rowId()),
                        "the row has more than the limit of " + Limits.COLUMNS + " columns",
                        "");
            }
            return row != null;
        }

        private static boolean isBlank(@Nullable Cell cell) {
            return cell == null
                    || (cell.getType() != CellType.ERROR
                            && (cell.getValue() == null
                                    ? cell.getFormula() == null
                                    : cell.getValue() instanceof String text
                                            && Text.cleaned(text).isEmpty()));
        }

        @Override
        public long rowId() {
            return requireNonNull(row).getRowNum();
        }

        @Override
        public int width() {
            return Math.min(requireNonNull(row).getCellCount(), Limits.COLUMNS);
        }

        @Nullable
        Cell cell(int column) {
            return column < 0 || column >= width() ? null : requireNonNull(row).getCell(column);
        }

        @Override
        public String text(int column) {
            Cell cell = cell(column);
            if (cell == null || isBlank(cell)) {
                return "";
            }
            Object value = cell.getValue();
            if (cell.getType() == CellType.ERROR
                    || (cell.getFormula() != null && value instanceof String text && text.matches("#[A-Z/0]+[!?]?"))) {
                throw new BadValue(
                        "the cell holds the error " + Text.quoted(String.valueOf(cell.getRawValue())),
                        "Correct it in the workbook.");
            }
            if (value == null) {
                throw new BadValue(
                        "the cell holds a formula without a saved result",
                        "Open the workbook in a spreadsheet program and save it.");
            }
            return value instanceof BigDecimal number ? textOf(number, lookOf(cell)) : Text.cleaned(value.toString());
        }

        @Override
        public boolean isTyped(int column) {
            Cell cell = cell(column);
            return cell != null && cell.getValue() instanceof BigDecimal;
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
