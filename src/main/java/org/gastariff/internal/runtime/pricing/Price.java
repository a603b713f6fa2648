package org.gastariff.internal.runtime.pricing;

import java.util.List;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Situation;

/** The global {@code price} of every rule: all that a consequence can do. */
public final class Price {
    private final Firing firing;

    public Price(Firing firing) {
        this.firing = firing;
    }

    /** What the session knows while a rule fires. */
    public interface Firing {
        Rule rule();

        List<Object> matched();

        Worksheet sheetOf(Fact fact);
    }

    public Terms of(Fact fact, String charge) {
        return new Terms(fact, fact.situation().list().calculation(charge, true));
    }

    public Terms value(Fact fact, String name) {
        return new Terms(fact, fact.situation().list().calculation(name, false));
    }

    public void say(Action.Kind kind, Fact fact, String text) {
        Situation at = fact.situation();
        if (kind != Action.Kind.REQUIRE || at.setting(at.list().parameter(text)) == null) {
            remark(fact, kind, text, Remark.ALWAYS);
        }
    }

    private void remark(Fact fact, Action.Kind kind, String text, int calculation) {
        firing.sheetOf(fact)
                .statements()
                .add(new Remark(firing.rule(), kind, text, calculation, firing.matched()), InputSet.OfOne.THE_FACT);
    }

    /** One charge or working value of one fact, while a rule sets terms of it. */
    public final class Terms {
        private final Fact fact;
        private final CalculationSpec calculation;

        private Terms(Fact fact, CalculationSpec calculation) {
            this.fact = fact;
            this.calculation = calculation;
        }

        public Terms set(Operation operation, String term, Figure figure) {
            if (figure.failsAtOnce() && figure instanceof Figure.Faulty faulty) {
                throw new BadValue(faulty.cause(), faulty.fix());
            }
            var entry = new Entry(
                    firing.rule(), calculation, calculation.indexOfTerm(term), operation, figure, firing.matched());
            firing.sheetOf(fact)
                    .statements()
                    .set(
                            entry.rule(),
                            new Slot(calculation.index(), entry.term()),
                            operation,
                            List.of(entry),
                            InputSet.OfOne.THE_FACT);
            return this;
        }

        /** Given only if an amount turns out to rest on this calculation. */
        public Terms notice(String message) {
            remark(fact, Action.Kind.NOTICE, message, calculation.index());
            return this;
        }
    }
}
