package org.gastariff.internal.runtime.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.jspecify.annotations.Nullable;

/**
 * The settling of one fact, kept for those that share its firing. The same terms win, so those that read no input are
 * tallied once, and only the others are worked out again.
 */
final class Routine {
    /** For charges that rest on a daily contract, which depends on the day. */
    static final Routine NONE = new Routine(List.of(), List.of(), List.of(), new BitSet());

    /** @param varying positions among the routine's varying terms */
    private record Charge(CalculationSpec spec, Citations citations, Tally<Fraction> constant, List<Integer> varying) {}

    private final List<Charge> charges;

    /** Each as its matches. Charges share most, such as the capacity, which is then worked out once. */
    private final List<List<Entry>> varying;

    final List<Map.Entry<NoticeKind, String>> notices;
    final BitSet effective;

    private Routine(
            List<Charge> charges,
            List<List<Entry>> varying,
            List<Map.Entry<NoticeKind, String>> notices,
            BitSet effective) {
        this.charges = charges;
        this.varying = varying;
        this.notices = notices;
        this.effective = effective;
    }

    static Routine of(
            List<Worked> settled,
            Function<Worked, Citations> citations,
            List<Map.Entry<NoticeKind, String>> notices,
            BitSet effective) {
        List<Charge> charges = new ArrayList<>();
        List<List<Entry>> shared = new ArrayList<>();
        for (Worked charge : settled) {
            var in = new Evaluation(charge.sheet(), List.of());
            Tally<Fraction> constant = Tally.empty();
            List<Integer> varying = new ArrayList<>();
            for (Worked.Term term : charge.terms()) {
                if (isConstant(term)) {
                    constant = constant.with(in, term.entry().operation(), term.value());
                } else {
                    varying.add(positionOf(term.matches(), shared));
                }
            }
            Fraction product = constant.product();
            Fraction trimmed = product == null ? null : product.trimmed();
            constant = new Tally<>(trimmed, constant.sum(), constant.floor(), constant.ceiling(), constant.limit());
            charges.add(new Charge(charge.calculation(), citations.apply(charge), constant, varying));
        }
        return new Routine(charges, shared, List.copyOf(notices), (BitSet) effective.clone());
    }

    private static int positionOf(List<Entry> matches, List<List<Entry>> known) {
        int position = known.stream().map(Routine::meaningOf).toList().indexOf(meaningOf(matches));
        if (position >= 0) {
            return position;
        }
        known.add(matches);
        return known.size() - 1;
    }

    /** All that decides a term's value, and whether it is allowed. */
    private static List<?> meaningOf(List<Entry> matches) {
        return matches.stream()
                .map(match ->
                        List.of(match.figure(), match.operation(), match.spec().range()))
                .toList();
    }

    /** Only the first match has its workings kept. */
    private static boolean isConstant(Worked.Term term) {
        return term.matches().stream()
                        .flatMap(match -> match.figure().calls().stream())
                        .allMatch(call ->
                                call.word() == Word.VALUE && term.matches().size() == 1)
                && term.workings().stream()
                        .flatMap(working -> working.terms().stream())
                        .allMatch(Routine::isConstant);
    }

    /** Null if anything is unusual, which settling in full then puts into words. */
    @Nullable
    List<Charged> chargesOf(Worksheet sheet) {
        var in = new Evaluation(sheet, List.of());
        List<Charged> found = new ArrayList<>(charges.size());
        try {
            var values = new Fraction[varying.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = in.termOf(varying.get(i)).value();
            }
            for (int i = 0; i < charges.size(); i++) {
                Charge charge = charges.get(i);
                Tally<Fraction> tally = charge.constant;
                for (int k = 0; k < charge.varying.size(); k++) {
                    int term = charge.varying.get(k);
                    tally = tally.with(in, varying.get(term).get(0).operation(), values[term]);
                }
                Fraction value = tally.result(in);
                if (!Evaluation.admits(tally, value) || sheet.isSuspectCredit(charge.spec, value)) {
                    return null;
                }
                found.add(new Charged(charge.spec, value, charge.citations));
            }
        } catch (TariffException unusual) {
            return null;
        }
        return found;
    }
}
