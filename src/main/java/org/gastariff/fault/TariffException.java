package org.gastariff.fault;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * A refused run, with every fault that was found, up to the first 100. The message has a line for each.
 *
 * <pre>{@code
 * try {
 *     tariffs.settle(input, options);
 * } catch (TariffException refusal) {
 *     for (Fault fault : refusal.faults()) {
 *         rejected.add(fault.place().row(), fault.code(), fault.cause());
 *     }
 * }
 * }</pre>
 */
public abstract sealed class TariffException extends RuntimeException permits InputException, RuleException {
    private static final long serialVersionUID = 1;

    private final Fault[] faults;
    private final boolean truncated;

    TariffException(List<Fault> faults, boolean truncated, String generalCode) {
        super(faults.stream().map(Fault::toString).collect(joining("\n")));
        this.faults = faults.stream()
                .map(fault -> fault.code().isEmpty() ? fault.withCode(generalCode) : fault)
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
