package org.gastariff.internal.base;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;

/** Collects a run's faults and keeps the first 100 by place, in whatever order they are found. Thread-safe. */
public final class Faults {
    private static final int KEPT = 100;

    private final TreeSet<Fault> kept = new TreeSet<>();
    private volatile boolean any;
    private volatile boolean truncated;
    private boolean rulesAtFault;

    public synchronized void add(Fault fault) {
        kept.add(fault);
        any = true;
        if (kept.size() > KEPT) {
            kept.pollLast();
            truncated = true;
        }
    }

    public synchronized void addOfRules(Fault fault) {
        addAll(new RuleException(fault));
    }

    public synchronized void addAll(TariffException refusal) {
        refusal.faults().forEach(this::add);
        if (refusal.isTruncated()) {
            truncated = true;
        }
        rulesAtFault |= refusal instanceof RuleException;
    }

    public void addAll(Faults other) {
        other.refusal().ifPresent(this::addAll);
    }

    public synchronized List<Fault> toList() {
        return List.copyOf(kept);
    }

    public boolean isEmpty() {
        return !any;
    }

    /** Whether looking for more faults has stopped being useful. */
    public boolean isFull() {
        return truncated;
    }

    public void throwIfAny() {
        Optional<TariffException> refusal = any ? refusal() : Optional.empty();
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    private synchronized Optional<TariffException> refusal() {
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        // The faults of the rules have their codes by now, so the others keep that of the input beside them.
        var ofInput = new InputException(List.copyOf(kept), truncated);
        return Optional.of(rulesAtFault ? new RuleException(ofInput.faults(), truncated) : ofInput);
    }
}
