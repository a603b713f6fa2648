package org.gastariff.internal.io.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a number format says of a cell's meaning.
 *
 * @param unit as the cell shows it; empty if it shows none
 * @param thousands how many groups of three digits it hides
 * @param digits the width to which it pads with zeros, as an id's format does; else 0
 */
record CellFormat(Look look, String unit, int thousands, int digits) {
    static final CellFormat GENERAL = new CellFormat(Look.NUMBER, "", 0, 0);

    /** Excel keeps binary fractions, and shows 15 digits of them: those are what the user typed. */
    private static final MathContext AS_SHOWN = new MathContext(15, RoundingMode.HALF_EVEN);

    private static final Pattern LITERAL = Pattern.compile(
            "\"([^\"]*)\"|\\[\\$([^-\\]]*)[^\\]]*]|\\\\(.)|([€£/ ])|\\[(?![hH]+])[^\\]]*]|[_*].|(?i:general)");
    private static final Pattern HIDING = Pattern.compile("[0#](,+)(?![0#,])");
    private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(24 * 60 * 60);
    private static final BigDecimal LATEST_SERIAL = BigDecimal.valueOf(3_000_000);
    private static final int EXACT_WHOLE_DIGITS = 20;

    enum Look {
        NUMBER,
        PERCENT,
        DATE,
        DATE_AND_TIME
    }

    /** The code is null for a format that is built in. */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null) {
            return new CellFormat(builtIn(id), "", 0, 0);
        }
        var shown = new StringBuilder();
        String first = code.split(";(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1)[0];
        String bare = LITERAL.matcher(first).replaceAll(literal -> {
            IntStream.rangeClosed(1, 4)
                    .mapToObj(literal::group)
                    .filter(Objects::nonNull)
                    .forEach(shown::append);
            return "";
        });
        if (bare.matches(".*[dDyYmMhH].*")) {
            return new CellFormat(Text.folded(bare).contains("h") ? Look.DATE_AND_TIME : Look.DATE, "", 0, 0);
        }
        List<Unit.Mention> units = Unit.mentionsIn(shown.toString());
        String unit = units.isEmpty() ? "" : units.get(0).unit().written();
        Matcher hiding = HIDING.matcher(bare);
        return new CellFormat(
                bare.contains("%") ? Look.PERCENT : Look.NUMBER,
                unit,
                !unit.isEmpty() && hiding.find() ? hiding.group(1).length() : 0,
                first.matches("0{2,}") ? first.length() : 0);
    }

    private static Look builtIn(int id) {
        return switch (id) {
            case 9, 10 -> Look.PERCENT;
            case 14, 15, 16, 17 -> Look.DATE;
            case 18, 19, 20, 21, 22, 45, 46, 47 -> Look.DATE_AND_TIME;
            default -> Look.NUMBER;
        };
    }

    /** In the standard form, with its unit. A time alone is a time of day. */
    String textOf(BigDecimal number, LocalDate firstSerial) {
        if (Math.abs((long) number.scale()) > 10 * Limits.DECIMALS) {
            return number.toString();
        }
        if ((look == Look.DATE || look == Look.DATE_AND_TIME) && number.abs().compareTo(LATEST_SERIAL) < 0) {
            LocalDateTime time = firstSerial
                    .atStartOfDay()
                    .plusSeconds(number.multiply(SECONDS_PER_DAY)
                            .setScale(0, RoundingMode.HALF_UP)
                            .longValueExact());
            if (look == Look.DATE_AND_TIME && number.signum() >= 0 && number.compareTo(BigDecimal.valueOf(2)) < 0) {
                return time.toLocalTime().toString();
            }
            return textOf(time);
        }
        BigDecimal exact = number.stripTrailingZeros();
        boolean isId = exact.scale() <= 0 && exact.precision() - exact.scale() <= EXACT_WHOLE_DIGITS;
        BigDecimal shown = (isId ? exact : number.round(AS_SHOWN).stripTrailingZeros()).movePointLeft(3 * thousands);
        if (look == Look.PERCENT) {
            // Kept as the user sees it, so that 19% is not taken for 0.19 percent.
            return shown.movePointRight(2).toPlainString() + "%";
        }
        String text = shown.toPlainString();
        return (isId && shown.signum() >= 0 ? "0".repeat(Math.max(0, digits - text.length())) : "")
                + text
                + (unit.isEmpty() ? "" : " " + unit);
    }

    String textOf(LocalDateTime time) {
        return look == Look.DATE && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
