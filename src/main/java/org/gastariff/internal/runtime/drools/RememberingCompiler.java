package org.gastariff.internal.runtime.drools;

import java.util.LinkedHashMap;
import java.util.Map;
import org.kie.api.KieBase;

/** Keeps the latest compiled rules in memory, so that only a list whose rules were edited is compiled again. */
public final class RememberingCompiler implements Backend {
    private static final int MOST_KEPT = 24;

    private final Map<String, KieBase> compiled = new LinkedHashMap<>();

    @Override
    public synchronized KieBase build(String drl) {
        KieBase known = compiled.remove(drl);
        KieBase base = known != null ? known : new Compiler().build(drl);
        compiled.put(drl, base);
        if (compiled.size() > MOST_KEPT) {
            compiled.remove(compiled.keySet().iterator().next());
        }
        return base;
    }
}
