package org.gastariff.internal.runtime.drools;

import org.kie.api.KieBase;

/** A way of turning emitted DRL into a KieBase. */
public interface Backend {
    /** Throws IllegalStateException if it does not compile, which is never the author's fault. */
    KieBase build(String drl);
}
