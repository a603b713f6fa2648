package org.gastariff.internal.input;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.table.Notation;

/**
 * What a run is told besides its tables.
 *
 * @param billed the gas days to bill
 * @param assumed lists that price every day of their operators
 * @param settings parameters that hold for the whole run, over any row
 */
public record RunOptions(
        Days billed,
        List<String> assumed,
        Map<String, String> settings,
        int threads,
        Notation notation,
        boolean skipUnknown,
        Progress progress) {

    public static final RunOptions DEFAULT =
            new RunOptions(Days.ALL, List.of(), Map.of(), 1, Notation.DETECTED, false, (stage, done, of) -> {});

    private static final String SHIPPER_OF_EXPORTS = "shipper of exports";

    /** Told how far a long run is, from any thread; {@code of} is 0 where the total is not known. */
    public interface Progress {
        void report(String stage, long done, long of);
    }

    public RunOptions billing(Days days) {
        return new RunOptions(days, assumed, settings, threads, notation, skipUnknown, progress);
    }

    public RunOptions assuming(List<String> lists) {
        return new RunOptions(billed, lists, settings, threads, notation, skipUnknown, progress);
    }

    public RunOptions setting(String name, String value) {
        var changed = new TreeMap<>(settings);
        changed.put(name, value);
        return new RunOptions(billed, assumed, changed, threads, notation, skipUnknown, progress);
    }

    public RunOptions onThreads(int count) {
        return new RunOptions(billed, assumed, settings, count, notation, skipUnknown, progress);
    }

    public RunOptions reading(Notation stated) {
        return new RunOptions(billed, assumed, settings, threads, stated, skipUnknown, progress);
    }

    /** For published exports, and tables that name none; may be empty. */
    public String shipper() {
        return notation.supplied().getOrDefault("shipper", "");
    }

    /** For looking at files: what an export holds can be shown without knowing whose it is. */
    public RunOptions lookingOnly() {
        return shipper().isEmpty() ? reading(notation.supplying(SHIPPER_OF_EXPORTS, "shipper")) : this;
    }

    String shipperOfExports() {
        return notation.supplied().getOrDefault(SHIPPER_OF_EXPORTS, shipper());
    }

    public RunOptions skippingUnknown(boolean skip) {
        return new RunOptions(billed, assumed, settings, threads, notation, skip, progress);
    }

    public RunOptions reportingTo(Progress listener) {
        return new RunOptions(billed, assumed, settings, threads, notation, skipUnknown, listener);
    }
}
