package org.gastariff.internal.lists;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that a list declares.
 * @param unit that of a number, to which check holds the rules; null if none is declared
 * @param source where it stands for another parameter's value on the day of booking, that one's name; else empty
 */
public record ParameterSpec(
        String name,
        String about,
        @Nullable String unit,
        Type type,
        List<String> choices,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable ParameterValue byDefault,
        String source) {

    public static final String VAT = "vat-percent";

    static final ParameterSpec VAT_PERCENT = new ParameterSpec(
            VAT,
            "Adds VAT and gross totals to summaries.",
            "%",
            Type.NUMBER,
            List.of(),
            BigDecimal.ZERO,
            BigDecimal.valueOf(100),
            null,
            "");

    /** What its values look like. */
    public enum Type {
        BOOLEAN,
        NUMBER,
        CHOICE
    }

    /** The number parser knows the habits of the file that the text comes from. */
    public ParameterValue settingOf(String text, Function<String, BigDecimal> numbers, Place source) {
        if (type == Type.NUMBER) {
            BigDecimal number = numbers.apply(name.equals(VAT) ? text.replaceFirst(" ?%$", "") : text);
            if (!allows(number)) {
                throw new BadValue(name + " must be " + range() + ", not " + number.toPlainString());
            }
            return new ParameterValue(name, number.toPlainString(), number, source);
        }
        String word = type == Type.BOOLEAN ? Boolean.toString(Text.truthOf(text)) : Text.folded(text);
        if (!choices.contains(word)) {
            throw BadValue.unknown(text, "a value of " + name, choices);
        }
        return new ParameterValue(name, word, null, source);
    }

    public boolean isNumber() {
        return type == Type.NUMBER;
    }

    public boolean allows(BigDecimal number) {
        return (min == null || number.compareTo(min) >= 0) && (max == null || number.compareTo(max) <= 0);
    }

    /** The valid values in words. */
    public String range() {
        if (type != Type.NUMBER) {
            return String.join(" | ", choices);
        }
        if (min != null && max != null) {
            return "from " + min + " to " + max;
        }
        return min != null ? "at least " + min : max != null ? "at most " + max : "a number";
    }

    ParameterSpec withDefault(ParameterValue setting) {
        return new ParameterSpec(name, about, unit, type, choices, min, max, setting, source);
    }

    public boolean isWhenBooked() {
        return !source.isEmpty();
    }

    ParameterSpec whenBooked(String ownName, String ownAbout) {
        return new ParameterSpec(
                ownName,
                ownAbout,
                unit,
                type,
                choices,
                min,
                max,
                byDefault == null ? null : byDefault.named(ownName),
                name);
    }

    public Optional<Fraction> defaultNumber() {
        return Optional.ofNullable(byDefault).map(usual -> usual.number()).map(Fraction::of);
    }
}
