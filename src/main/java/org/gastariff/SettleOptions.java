package org.gastariff;

import java.nio.charset.Charset;
import java.time.YearMonth;
import java.util.stream.Stream;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.table.Notation;
import org.gastariff.internal.time.Days;
import org.jspecify.annotations.Nullable;

/** What a run is told besides its input. Immutable; each method gives a changed copy. */
public final class SettleOptions {
    private static final SettleOptions DEFAULTS = new SettleOptions(RunOptions.DEFAULT);

    final RunOptions run;

    SettleOptions(RunOptions run) {
        this.run = run;
    }

    /** Every month, on the calling thread alone. */
    public static SettleOptions defaults() {
        return DEFAULTS;
    }

    /** Bills no gas month before this one. */
    public SettleOptions from(YearMonth first) {
        return billing(new Days(first.atDay(1), run.billed().last()));
    }

    /** Bills no gas month after this one. */
    public SettleOptions to(YearMonth last) {
        return billing(new Days(run.billed().first(), last.atEndOfMonth()));
    }

    public SettleOptions month(YearMonth month) {
        return billing(Days.of(month));
    }

    private SettleOptions billing(Days days) {
        return new SettleOptions(run.billing(days));
    }

    /** Prices every day of this list's operator with it, whatever its validity. */
    public SettleOptions assuming(String listId) {
        return new SettleOptions(run.assuming(
                Stream.concat(run.assumed().stream(), Stream.of(listId)).toList()));
    }

    /** A parameter for the whole run. It takes the place of any row of that name. */
    public SettleOptions set(String name, String value) {
        return new SettleOptions(run.setting(name, value));
    }

    /** The result is the same for any number. */
    public SettleOptions threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a run needs at least one thread");
        }
        return new SettleOptions(run.onThreads(count));
    }

    /** The shipper of published exports, which name none. */
    public SettleOptions exportShipper(String shipper) {
        return new SettleOptions(run.forExports(shipper, run.skipUnknown()));
    }

    /** Rows of published exports at operators or points without a list are counted in a notice, not refused. */
    public SettleOptions skippingUnknown() {
        return new SettleOptions(run.forExports(run.shipper(), true));
    }

    /** For files that do not show whether 1.500 has a decimal point or a thousands separator. */
    public SettleOptions decimalComma(boolean comma) {
        return reading(
                comma ? ',' : '.', run.notation().dateOrder(), run.notation().encoding());
    }

    /** For files that do not show whether 01/02/2018 starts with the day. */
    public SettleOptions dayFirst(boolean dayFirst) {
        return reading(
                run.notation().decimalMark(),
                dayFirst ? Notation.DateOrder.DAY_FIRST : Notation.DateOrder.MONTH_FIRST,
                run.notation().encoding());
    }

    /** For text files that are neither Unicode nor Windows-1252. */
    public SettleOptions encoding(Charset encoding) {
        return reading(run.notation().decimalMark(), run.notation().dateOrder(), encoding);
    }

    private SettleOptions reading(
            @Nullable Character mark, Notation.@Nullable DateOrder order, @Nullable Charset encoding) {
        return new SettleOptions(run.reading(new Notation(mark, order, encoding)));
    }
}
