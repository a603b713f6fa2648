package org.gastariff.internal.language;

import java.util.Collection;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;

/** Where the faults of one rule go. */
final class Diagnostics {
    private final Faults faults;
    private final String rule;
    private boolean any;

    /** The rule's name is empty outside a rule. */
    Diagnostics(Faults faults, String rule) {
        this.faults = faults;
        this.rule = rule;
    }

    void add(Excerpt at, String cause, String fix) {
        any = true;
        faults.addOfRules(new Fault(at.place(), rule, cause, fix));
    }

    boolean isEmpty() {
        return !any;
    }

    /** Whether the step ended without a fault. */
    boolean attempt(Runnable step) {
        try {
            step.run();
            return true;
        } catch (CompileError fault) {
            fault.reportTo(this);
            return false;
        }
    }

    /** {@code what} reads as "a capacity type". */
    boolean among(Excerpt at, String word, Collection<String> valid, String what) {
        boolean known = valid.contains(word);
        if (!known) {
            add(at, Text.quoted(word) + " is not " + what, Spelling.advice(word, valid));
        }
        return known;
    }
}
