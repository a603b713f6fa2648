package org.gastariff.internal.tool.units;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.lists.WrittenFigure;
import org.jspecify.annotations.Nullable;

/** The written numbers that turn one unit into another. */
final class Conversions {
    /** Each with the ratio that it stands for, as a year counts as 365 days here. */
    private static final Map<Fraction, Fraction> USUAL = new HashMap<>();

    static {
        LongStream.of(12, 24, 100, 365, 1000, 8760, 100_000, 1_000_000)
                .forEach(ratio -> USUAL.put(Fraction.of(ratio), Fraction.of(ratio)));
        LongStream.of(360, 366).forEach(days -> USUAL.put(Fraction.of(days), Fraction.of(365)));
        USUAL.put(Fraction.of(8784), Fraction.of(8760));
    }

    private static final Fraction KWH_IN_A_GJ = Fraction.of(2500, 9);
    private static final Fraction NEARLY = Fraction.of(1, 10);

    private Conversions() {}

    /** A number may be just that, or convert by its own size. A percentage, a sign and zero convert nothing. */
    static Given of(String text) {
        Fraction size = WrittenFigure.isOne(text) ? WrittenFigure.parse(text).abs() : Fraction.ZERO;
        if (text.endsWith("%") || size.equals(Fraction.ONE)) {
            return new Given(List.of(Dimensions.ONE), Given.Freedom.WRITTEN, Dimensions.ONE);
        }
        boolean small = size.compareTo(Fraction.ONE) < 0;
        Fraction whole = small && size.signum() > 0 ? Fraction.ONE.dividedBy(size) : size;
        Fraction ratio = ratioOf(whole);
        if (ratio == null) {
            return Given.taking(Given.Freedom.WRITTEN);
        }
        Dimensions unit = Dimensions.ONE.scaled(small ? ratio : Fraction.ONE.dividedBy(ratio));
        List<Dimensions> readings = size.equals(Fraction.of(24))
                ? List.of(Dimensions.ONE, unit, Dimensions.HOUR)
                : List.of(Dimensions.ONE, unit);
        // 0.01 is as likely one percent.
        boolean onlyConverts = (USUAL.containsKey(whole) || ratio.equals(KWH_IN_A_GJ)) && !text.matches("-?0\\.010*");
        return new Given(readings, Given.Freedom.WRITTEN, onlyConverts ? unit : null);
    }

    private static @Nullable Fraction ratioOf(Fraction number) {
        if (number.equals(Fraction.of(30))) {
            return Fraction.of(365, 12);
        }
        if (number.minus(KWH_IN_A_GJ).abs().compareTo(NEARLY) < 0) {
            return KWH_IN_A_GJ;
        }
        boolean converts = number.signum() > 0 && (number.isWhole() || number.equals(Fraction.of(18, 5)));
        return converts ? USUAL.getOrDefault(number, number) : null;
    }
}
