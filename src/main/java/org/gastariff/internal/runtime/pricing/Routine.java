package org.gastariff.internal.runtime.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.lists.CalculationSpec;
import org.jspecify.annotations.Nullable;

/**
 * The settling of one fact, kept for those that share its statements: the same terms win, so only the figures that read the
 * input are worked out again.
 */
final class Routine {
    /** For calculations that need all of {@link Evaluation} each time. */
    static final Routine NONE = new Routine(new Sum[0], List.of(), new BitSet());

    /** A charge, with its fixed factors and addends combined. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Sum(
            CalculationSpec charge, Citations citations, Fraction factor, Fraction addend, Varying[] varying) {}

    private record Varying(Entry entry, boolean ranged) {}

    private final Sum[] sums;
    final List<Map.Entry<NoticeKind, String>> notices;
    final BitSet effective;

    private Routine(Sum[] sums, List<Map.Entry<NoticeKind, String>> notices, BitSet effective) {
        this.sums = sums;
        this.notices = notices;
        this.effective = effective;
    }

    static Routine of(
            List<Worked> worked, List<Charged> charged, List<Map.Entry<NoticeKind, String>> notices, BitSet effective) {
        var sums = new Sum[worked.size()];
        for (int i = 0; i < sums.length; i++) {
            Fraction factor = Fraction.ONE;
            Fraction addend = Fraction.ZERO;
            boolean multiplies = false;
            List<Varying> varying = new ArrayList<>();
            for (Worked.Term term : worked.get(i).terms()) {
                Operation operation = term.entry().operation();
                if (!isPlain(term)) {
                    return NONE;
                }
                multiplies |= operation == Operation.FACTOR;
                if (!isFixed(term)) {
                    Entry entry = term.entry();
                    varying.add(new Varying(
                            entry,
                            !entry.calculation()
                                    .terms()
                                    .get(entry.term())
                                    .range()
                                    .isOpen()));
                } else if (operation == Operation.FACTOR) {
                    factor = factor.times(term.value());
                } else {
                    addend = addend.plus(term.value());
                }
            }
            sums[i] = new Sum(
                    charged.get(i).charge(),
                    charged.get(i).citations(),
                    multiplies ? factor.trimmed() : Fraction.ZERO,
                    addend,
                    varying.toArray(Varying[]::new));
        }
        return new Routine(sums, List.copyOf(notices), (BitSet) effective.clone());
    }

    /** A bound, or a rule that has set the term twice, must be checked for each fact. */
    private static boolean isPlain(Worked.Term term) {
        Operation operation = term.entry().operation();
        return (operation == Operation.FACTOR || operation == Operation.ADD || operation == Operation.LEFT_OUT)
                && term.others().stream()
                        .noneMatch(other -> other.rule().equals(term.entry().rule())
                                && !(isFixed(term) && !other.figure().readsInput()));
    }

    private static boolean isFixed(Worked.Term term) {
        return !term.entry().figure().readsInput()
                && term.workings().stream()
                        .flatMap(working -> working.terms().stream())
                        .allMatch(inner -> isPlain(inner) && isFixed(inner));
    }

    /** Null if anything is unusual, which settling in full then puts into words. */
    @Nullable
    List<Charged> chargesOf(Worksheet sheet) {
        var in = new Evaluation(sheet, List.of());
        List<Charged> charges = new ArrayList<>(sums.length);
        try {
            for (Sum sum : sums) {
                Fraction product = sum.factor;
                Fraction addend = sum.addend;
                for (Varying term : sum.varying) {
                    Fraction value = in.valueOf(term.entry, term.ranged);
                    if (term.entry.operation() == Operation.FACTOR) {
                        product = product.times(value);
                    } else {
                        addend = addend.plus(value);
                    }
                }
                Fraction value = addend.signum() == 0 ? product : product.plus(addend);
                if (sheet.isSuspectCredit(sum.charge, value)) {
                    return null;
                }
                charges.add(new Charged(sum.charge, value, sum.citations));
            }
        } catch (TariffException | BadValue unusual) {
            return null;
        }
        return charges;
    }
}
