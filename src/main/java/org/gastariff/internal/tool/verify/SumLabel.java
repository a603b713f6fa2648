package org.gastariff.internal.tool.verify;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.table.Cue;
import org.gastariff.internal.io.table.TableRow;
import org.jspecify.annotations.Nullable;

/** What a row of an invoice is, if it is no charge. */
enum SumLabel {
    /** Of charges; a bare "total" may also hold the tax. */
    SUM,
    VAT,
    GROSS,
    PAID,
    ROUNDING,
    DUE;

    private static final List<Cue> KNOWN = List.of(
            Cue.TAX,
            Cue.GROSS,
            Cue.DUE,
            Cue.PAID,
            Cue.ROUNDING,
            Cue.NET,
            Cue.SUM,
            Cue.FILLER,
            Cue.LESS,
            Cue.WITHOUT,
            Cue.WITH);
    /** The first that a label has decides. */
    private static final List<Map.Entry<Cue, SumLabel>> BY_WORD = List.of(
            Map.entry(Cue.DUE, DUE),
            Map.entry(Cue.PAID, PAID),
            Map.entry(Cue.WITH, GROSS),
            Map.entry(Cue.GROSS, GROSS),
            Map.entry(Cue.TAX, VAT),
            Map.entry(Cue.ROUNDING, ROUNDING),
            Map.entry(Cue.SUM, SUM));

    /** Null for any other text. A name that merely holds such a word, as "Energy tax" does, is other text. */
    static @Nullable SumLabel of(String text) {
        List<String> words = Stream.of(text.split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .map(Text::folded)
                .toList();
        Predicate<Cue> has = cue -> words.stream().anyMatch(cue::is);
        if (!words.stream().allMatch(word -> KNOWN.stream().anyMatch(cue -> cue.is(word)))) {
            return TableRow.isLabelOfATotal(text) ? SUM : null;
        }
        if ((has.test(Cue.WITHOUT) || has.test(Cue.NET)) && !has.test(Cue.PAID)) {
            return Cue.TAX.is(words.get(0)) && !Cue.TAX_BASE.isIn(text) ? VAT : SUM;
        }
        if (has.test(Cue.PAID) && words.stream().skip(1).anyMatch(Cue.LESS::is)) {
            return SUM;
        }
        if (!words.isEmpty() && Cue.TAX.is(words.get(0)) && has.test(Cue.DUE)) {
            return VAT;
        }
        return BY_WORD.stream()
                .filter(entry -> has.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }
}
