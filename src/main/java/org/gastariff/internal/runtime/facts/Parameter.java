package org.gastariff.internal.runtime.facts;

import java.math.BigDecimal;
import org.gastariff.internal.lists.ParameterValue;
import org.jspecify.annotations.Nullable;

/** A parameter that has a value for the facts in the session. One that has none is absent. */
public final class Parameter extends SessionFact {
    private final ParameterValue setting;

    public Parameter(ParameterValue setting) {
        this.setting = setting;
    }

    public String getName() {
        return setting.name();
    }

    public String getValue() {
        return setting.value();
    }

    public @Nullable BigDecimal number() {
        return setting.number();
    }

    @Override
    public String toString() {
        return setting.toString();
    }
}
