package org.gastariff.internal.runtime.facts;

import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Matchable;

/** Anything that goes into a KIE session. */
public abstract class SessionFact implements Matchable {
    SessionFact() {}

    @Override
    public final Exact read(Field field) {
        return Fields.read(field, this);
    }

    @Override
    public final Exact cell(Field field, Exact column) {
        return Fields.cell(field, this, column);
    }
}
