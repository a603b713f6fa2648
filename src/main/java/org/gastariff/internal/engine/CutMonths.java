package org.gastariff.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gastariff.internal.drl.Rulebook;
import org.gastariff.internal.pricing.Operation;
import org.gastariff.internal.pricing.Rule;
import org.gastariff.internal.pricing.Worked;

/** Where a month is cut into several facts, a fixed fee or a bound counts once for each. That must not pass in silence. */
final class CutMonths {
    private static final Pattern SHARES_OUT = Pattern.compile("\\b(days|hours|shareOf\\w+|quantity)\\s*\\(");
    private static final Pattern SHARE_OF_MONTH = Pattern.compile("\\bshareOfMonth\\s*\\(");

    private CutMonths() {}

    /** {@code charge} is a later part of a line that has begun in the same month. */
    static void check(Rulebook rules, Worked charge, Consumer<String> notices) {
        List<Rule> used = new ArrayList<>();
        charge.visit(
                worked -> worked.terms().forEach(term -> used.add(term.entry().rule())));
        if (charge.value().signum() != 0 && used.stream().noneMatch(rule -> says(rules, rule, SHARES_OUT))) {
            notices.accept(message(charge, used.get(0), "is charged in full"));
        }
        for (Worked.Term term : charge.terms()) {
            Operation operation = term.entry().operation();
            if ((operation == Operation.AT_LEAST || operation == Operation.AT_MOST)
                    && !says(rules, term.entry().rule(), SHARE_OF_MONTH)) {
                notices.accept(message(charge, term.entry().rule(), "takes the bound '" + term.name() + "'"));
            }
        }
    }

    private static boolean says(Rulebook rules, Rule rule, Pattern words) {
        return rules.textOf(rule).consequence().matcher(words).find();
    }

    private static String message(Worked charge, Rule rule, String what) {
        return "a list, product or parameter changes within a month, and '"
                + charge.calculation().name() + "' " + what + " for each part, by " + rule
                + ". If it is meant once a month, the rule needs firstInMonth or shareOfMonth";
    }
}
