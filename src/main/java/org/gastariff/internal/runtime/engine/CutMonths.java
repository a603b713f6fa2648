package org.gastariff.internal.runtime.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.pricing.Worked;

/** Where a month is cut into several facts, a fixed fee or a bound counts once for each. That must not pass in silence. */
final class CutMonths {
    private CutMonths() {}

    /** {@code charge} is a later part of a line that has begun in the same month. */
    static void check(Rulebook rules, Worked charge, BiConsumer<NoticeKind, String> notices) {
        List<Rule> used = new ArrayList<>();
        charge.visit(
                worked -> worked.terms().forEach(term -> used.add(term.entry().rule())));
        if (charge.value().signum() != 0
                && used.stream()
                        .noneMatch(rule -> rules.modelOf(rule)
                                .says(word ->
                                        word.isSharedOut(charge.sheet().fact().factType())))) {
            notices.accept(NoticeKind.MONTH_CUT, message(charge, used.get(0), "is charged in full"));
        }
        for (Worked.Term term : charge.terms()) {
            Operation operation = term.entry().operation();
            if (operation.isBound() && !rules.modelOf(term.entry().rule()).says(Word.SHARE_OF_MONTH::equals)) {
                notices.accept(
                        NoticeKind.MONTH_CUT,
                        message(charge, term.entry().rule(), "takes the bound '" + term.name() + "'"));
            }
        }
    }

    private static String message(Worked charge, Rule rule, String what) {
        return "a list, product or parameter changes within a month, and '"
                + charge.calculation().name() + "' " + what + " for each part, by " + rule
                + ". If it is meant once a month, the rule needs firstInMonth or shareOfMonth";
    }
}
