package org.gastariff;

import java.nio.charset.Charset;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.api.Wrapper;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.ColumnNames;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.io.table.Notation;
import org.jspecify.annotations.Nullable;

/**
 * What a run is told besides its input. Immutable; each method that takes a value gives a changed copy.
 *
 * <pre>{@code
 * SettleOptions options = SettleOptions.defaults()
 *         .month(YearMonth.of(2018, 3))
 *         .set("vat-percent", "19")
 *         .column("Menge", "quantity (MWh)");
 * }</pre>
 *
 * <p>What depends on the price lists, such as a list's id or a parameter's name, is checked when the run starts. It is then
 * refused with an {@link org.gastariff.fault.InputException} whose place is the setting.
 */
public final class SettleOptions extends Wrapper<RunOptions> {
    private static final SettleOptions DEFAULTS = new SettleOptions(RunOptions.DEFAULT);

    final RunOptions run;

    SettleOptions(RunOptions run) {
        super(run);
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

    /** Bills this gas month only, in place of any first and last month. */
    public SettleOptions month(YearMonth month) {
        return billing(Days.of(month));
    }

    private SettleOptions billing(Days days) {
        return new SettleOptions(run.billing(days));
    }

    /**
     * Prices every day of a list's operator with it, whatever its validity, and says so in a notice.
     *
     * @param listId a list's id; call again for another operator's
     */
    public SettleOptions assuming(String listId) {
        return new SettleOptions(run.assuming(
                Stream.concat(run.assumed().stream(), Stream.of(listId)).toList()));
    }

    /**
     * Prices the days after an operator's last list with that list, while earlier days keep their own. Each line with such
     * days {@linkplain org.gastariff.result.ChargeLine#isEstimate is an estimate}. An invoice cannot be checked or corrected so.
     */
    public SettleOptions forecasting() {
        return new SettleOptions(run.forecasting(true));
    }

    /**
     * Gives a parameter for the whole run. It takes the place of any row of that name.
     *
     * @param name a parameter that some list declares
     * @param value a number with a decimal point, {@code true}, {@code false}, or one of the parameter's choices
     */
    public SettleOptions set(String name, String value) {
        return new SettleOptions(run.setting(name, value));
    }

    /**
     * Reads and prices on this many threads. The result is the same for any number.
     *
     * @throws IllegalArgumentException if the count is below 1
     */
    public SettleOptions threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a run needs at least one thread");
        }
        return new SettleOptions(run.onThreads(count));
    }

    /** The shipper of published exports, and of tables without that column. A blank name gives none. */
    public SettleOptions exportShipper(String shipper) {
        return reading(run.notation().supplying("shipper", shipper));
    }

    /** The operator of tables without that column, by its id or an alias. A blank name gives none. */
    public SettleOptions operator(String operator) {
        return reading(run.notation().supplying("operator", operator));
    }

    /**
     * Reads the cells under a heading as this column, which may carry a unit, as in {@code quantity (MWh)}. The column
     * {@code ignore} passes them over.
     *
     * @throws org.gastariff.fault.InputException if no table has such a column
     */
    public SettleOptions column(String heading, String column) {
        return reading(ColumnNames.mapped(run.notation(), heading, column));
    }

    /** The zone of files' times that name none. Without it they are in the operator's local time. */
    public SettleOptions zone(ZoneId zone) {
        return reading(run.notation().withZone(zone));
    }

    /** Rows of published exports at operators or points without a list are counted in a notice, not refused. */
    public SettleOptions skippingUnknown() {
        return new SettleOptions(run.skippingUnknown(true));
    }

    /** For files that do not show whether 1.500 has a decimal point or a thousands separator. */
    public SettleOptions decimalComma(boolean comma) {
        return reading(run.notation().withDecimalMark(comma ? ',' : '.'));
    }

    /** For files that do not show whether 01/02/2018 starts with the day. */
    public SettleOptions dayFirst(boolean dayFirst) {
        return reading(
                run.notation().withDateOrder(dayFirst ? Notation.DateOrder.DAY_FIRST : Notation.DateOrder.MONTH_FIRST));
    }

    /** For text files that are neither Unicode nor Windows-1252. */
    public SettleOptions encoding(Charset encoding) {
        return reading(run.notation().withEncoding(encoding));
    }

    /** Empty if no month is too early. */
    public Optional<YearMonth> firstMonth() {
        return Optional.of(run.billed().first())
                .filter(Days.ALL.first()::isBefore)
                .map(YearMonth::from);
    }

    /** Empty if no month is too late. */
    public Optional<YearMonth> lastMonth() {
        return Optional.of(run.billed().last()).filter(Days.ALL.last()::isAfter).map(YearMonth::from);
    }

    /** The ids given to {@link #assuming}, in that order. */
    public List<String> assumedLists() {
        return run.assumed();
    }

    /** Whether {@link #forecasting} was chosen. */
    public boolean isForecast() {
        return run.forecast();
    }

    /** The parameters for the whole run. */
    public Map<String, String> settings() {
        return Collections.unmodifiableMap(run.settings());
    }

    public int threads() {
        return run.threads();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SettleOptions that && run.equals(that.run);
    }

    @Override
    public int hashCode() {
        return run.hashCode();
    }

    private SettleOptions reading(Notation notation) {
        return new SettleOptions(run.reading(notation));
    }
}
