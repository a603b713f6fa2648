package org.gastariff.fault;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;

/** A refused run, with every fault that was found, up to the first 100. */
public abstract sealed class TariffException extends RuntimeException permits InputException, RuleException {
    private static final long serialVersionUID = 1;

    private final Fault[] faults;
    private final boolean truncated;

    TariffException(List<Fault> faults, boolean truncated, UnaryOperator<String> code) {
        super(faults.stream().map(Fault::toString).collect(joining("\n")));
        this.faults = faults.stream()
                .map(fault ->
                        new Fault(fault.place(), fault.rule(), fault.cause(), fault.fix(), code.apply(fault.code())))
                .toArray(Fault[]::new);
        this.truncated = truncated;
    }

    /** The faults, ordered by file and row. */
    public List<Fault> faults() {
        return List.of(faults);
    }

    /** Whether more faults were found than {@link #faults()} holds. */
    public boolean isTruncated() {
        return truncated;
    }
}
