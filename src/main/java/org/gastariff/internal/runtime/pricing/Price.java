package org.gastariff.internal.runtime.pricing;

import java.util.List;
import org.gastariff.internal.base.FaultKind;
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
        return terms(fact, charge, true);
    }

    public Terms value(Fact fact, String name) {
        return terms(fact, name, false);
    }

    private Terms terms(Fact fact, String name, boolean isCharge) {
        CalculationSpec calculation = fact.situation().list().calculation(name, isCharge);
        return new Terms(firing.sheetOf(fact), calculation, firing.rule(), firing.matched());
    }

    public void refuse(Fact fact, String reason) {
        remark(fact, Remark.Kind.REFUSAL, reason);
    }

    /** Refuses the fact unless the parameter has a value. */
    public void require(Fact fact, String parameter) {
        Situation at = fact.situation();
        if (at.setting(at.list().parameter(parameter)) == null) {
            String reason = MarketFigures.missing(parameter, "the gas day " + at.asOf()) + ". "
                    + MarketFigures.howToGive(parameter);
            firing.sheetOf(fact)
                    .add(new Remark(
                            firing.rule(),
                            Remark.Kind.REFUSAL,
                            reason,
                            null,
                            firing.matched(),
                            FaultKind.MISSING_PARAMETER));
        }
    }

    public void notice(Fact fact, String message) {
        remark(fact, Remark.Kind.NOTICE, message);
    }

    /** Says that one charge is not due. */
    public void exempt(Fact fact, String charge) {
        remark(fact, Remark.Kind.EXEMPTION, charge);
    }

    /** Says that the fact is free, which silence does not. */
    public void noCharge(Fact fact) {
        remark(fact, Remark.Kind.NO_CHARGE, "");
    }

    private void remark(Fact fact, Remark.Kind kind, String text) {
        firing.sheetOf(fact).add(new Remark(firing.rule(), kind, text, null, firing.matched()));
    }
}
