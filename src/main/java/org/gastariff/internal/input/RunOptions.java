package org.gastariff.internal.input;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.io.table.Notation;

/**
 * What a run is told besides its tables.
 *
 * @param billed the gas days to bill
 * @param assumed lists that price every day of their operators
 * @param settings parameters that hold for the whole run, over any row
 * @param forecast whether days after an operator's last list take that list
 */
public record RunOptions(
        Days billed,
        List<String> assumed,
        Map<String, String> settings,
        int threads,
        Notation notation,
        boolean skipUnknown,
        boolean forecast,
        Progress progress) {

    public static final RunOptions DEFAULT =
            new RunOptions(Days.ALL, List.of(), Map.of(), 1, Notation.DETECTED, false, false, (stage, done, of) -> {});

    private static final String SHIPPER_OF_EXPORTS = "shipper of exports";

    /** Told how far a long run is, from any thread; {@code of} is 0 where the total is not known. */
    public interface Progress {
        void report(String stage, long done, long of);
    }

    public RunOptions billing(Days days) {
        return new RunOptions(days, assumed, settings, threads, notation, skipUnknown, forecast, progress);
    }

    public RunOptions assuming(List<String> lists) {
        return new RunOptions(billed, lists, settings, threads, notation, skipUnknown, forecast, progress);
    }

    public RunOptions setting(String name, String value) {
        var changed = new TreeMap<>(settings);
        changed.put(name, value);
        return new RunOptions(billed, assumed, changed, threads, notation, skipUnknown, forecast, progress);
    }

    public RunOptions onThreads(int count) {
        return new RunOptions(billed, assumed, settings, count, notation, skipUnknown, forecast, progress);
    }

    public RunOptions reading(Notation stated) {
        return new RunOptions(billed, assumed, settings, threads, stated, skipUnknown, forecast, progress);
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
        return new RunOptions(billed, assumed, settings, threads, notation, skip, forecast, progress);
    }

    public RunOptions forecasting(boolean wanted) {
        return new RunOptions(billed, assumed, settings, threads, notation, skipUnknown, wanted, progress);
    }

    /** Throws InputException for a forecast, where amounts are held against what was billed. */
    public RunOptions forBilling() {
        if (forecast) {
            throw new InputException(
                    Place.of(Setting.FORECAST.hint()),
                    "an estimate cannot check or correct an invoice",
                    "Add the price list for those days.");
        }
        return this;
    }

    public RunOptions reportingTo(Progress listener) {
        return new RunOptions(billed, assumed, settings, threads, notation, skipUnknown, forecast, listener);
    }
}
