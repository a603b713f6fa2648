/**
 * Prices gas transmission bookings, flows and events by the operators' price lists, exactly and with every step explained.
 *
 * <p>{@link org.gastariff.Tariffs} holds the lists. It quotes one {@link org.gastariff.Booking}, or settles an
 * {@link org.gastariff.Input} of files and objects with {@link org.gastariff.SettleOptions}. It answers with the values of
 * {@link org.gastariff.result}, or refuses with the exceptions of {@link org.gastariff.fault}.
 * {@link org.gastariff.JsonForm} stores them all.
 *
 * <pre>{@code
 * Settlement march = Tariffs.bundled()
 *         .settle(Input.files(Path.of("march")), SettleOptions.defaults().month(YearMonth.of(2018, 3)));
 * }</pre>
 *
 * <p>Values are immutable and may be shared between threads. Nothing takes or gives null unless it is marked
 * {@code @Nullable}. Packages named {@code internal} may change in any release.
 */
@NullMarked
package org.gastariff;

import org.jspecify.annotations.NullMarked;
