package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Spreadsheet;
import org.gastariff.result.Format;
import org.jspecify.annotations.Nullable;

/** Works out the new texts of a grid's cells: as typed, or raised by the form's percentage. A cell that is refused holds up no other. */
final class CellEdits {
    private static final Pattern DECIMAL = Pattern.compile("(-?\\d+(?:\\.\\d+)?)( ?%)?");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final Map<String, RoundingMode> ROUNDINGS = Map.of(
            "nearest",
            RoundingMode.HALF_UP,
            "even",
            RoundingMode.HALF_EVEN,
            "up",
            RoundingMode.UP,
            "down",
            RoundingMode.DOWN);

    /** Null where the cells are typed. */
    private final @Nullable BigDecimal percent;

    private final String decimals;
    private final RoundingMode rounding;

    /** For each cell in turn; empty for one that is taken. */
    private final List<String> refusals = new ArrayList<>();

    private int raised;
    private int unmoved;

    CellEdits(Question form) {
        percent = form.form().containsKey("percent") ? percentIn(form.field("percent")) : null;
        decimals = form.field("decimals");
        rounding = ROUNDINGS.getOrDefault(form.field("rounding"), RoundingMode.HALF_UP);
        if (!decimals.matches("|all|\\d")) {
            throw new BadValue(Text.quoted(decimals) + " is not a number of decimals");
        }
    }

    private static BigDecimal percentIn(String typed) {
        var percent =
                new BigDecimal(FormNumber.read("the percentage", typed.strip().replaceFirst("\\h*%$", "")));
        if (percent.add(HUNDRED).signum() < 0) {
            throw new BadValue("a figure cannot fall by more than 100%");
        }
        return percent;
    }

    /** {@code typed} throws BadValue if it is refused, and the cell then stays as it was. A name is never raised. */
    String textOf(String was, boolean isName, Supplier<String> typed) {
        try {
            String text = percent == null ? typed.get() : isName ? was : raised(was, percent);
            refusals.add("");
            return text;
        } catch (BadValue problem) {
            refusals.add(problem.at(Place.of("")).describe(FieldLabels::of));
            return was;
        }
    }

    private String raised(String was, BigDecimal by) {
        Matcher parts = DECIMAL.matcher(was);
        if (!parts.matches()) {
            return was;
        }
        var old = new BigDecimal(parts.group(1));
        BigDecimal exact = old.multiply(HUNDRED.add(by)).movePointLeft(2);
        int scale = decimals.isEmpty()
                ? old.scale()
                : decimals.equals("all")
                        ? Math.max(old.scale(), exact.stripTrailingZeros().scale())
                        : Integer.parseInt(decimals);
        BigDecimal rounded = exact.setScale(scale, rounding);
        if (rounded.compareTo(old) == 0) {
            unmoved++;
            return was;
        }
        raised++;
        return rounded.toPlainString() + requireNonNullElse(parts.group(2), "");
    }

    /** The grid's view, with what became of the cells. */
    Map<String, Object> reportedIn(Map<String, Object> view) {
        view.put("refusals", refusals);
        if (percent != null) {
            int others = refusals.size() - raised - unmoved;
            view.put(
                    "said",
                    Text.count(raised, "figure") + (percent.signum() < 0 ? " lowered by " : " raised by ")
                            + percent.abs().toPlainString() + "%."
                            + (unmoved > 0 ? " The same after rounding: " + Text.count(unmoved, "figure") + "." : "")
                            + (others > 0
                                    ? " Left alone: " + Text.count(others, "cell") + " without a decimal figure."
                                    : ""));
        }
        return view;
    }

    /** In percent, such as +2.27%. Empty unless both are figures that differ, and the old one is not 0. */
    static String changeOf(String old, String text) {
        if (!WrittenFigure.isOne(old) || !WrittenFigure.isOne(text)) {
            return "";
        }
        Fraction base = WrittenFigure.parse(old);
        Fraction difference = WrittenFigure.parse(text).minus(base);
        if (base.signum() == 0 || difference.signum() == 0) {
            return "";
        }
        Fraction change = difference.dividedBy(base).times(Fraction.of(HUNDRED));
        BigDecimal shown = change.rounded(2).signum() != 0
                ? change.rounded(2)
                : change.approximately().round(new MathContext(1));
        return (shown.signum() > 0 ? "+" : "") + shown.toPlainString() + "%";
    }

    /** For a spreadsheet: a plain number as one, and all else as text. */
    static Object cellOf(String text) {
        return text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?") ? new BigDecimal(text) : text;
    }

    static Answer download(Grid grid, Format format) throws IOException {
        var out = new ByteArrayOutputStream();
        if (format == Format.XLSX) {
            Spreadsheet.write(List.of(grid), out);
        } else {
            CsvWriter.write(grid, out);
        }
        return Answer.download(out.toByteArray());
    }
}
