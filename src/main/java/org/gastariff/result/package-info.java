/**
 * What a run returns.
 *
 * <p>A {@link org.gastariff.result.Settlement} has {@link org.gastariff.result.ChargeLine}s, each with its
 * {@link org.gastariff.result.Explanation}, and a {@link org.gastariff.result.Summary} with the
 * {@link org.gastariff.result.Total}s and {@link org.gastariff.result.Notice}s.
 *
 * <p>Read these types by their accessors, and do not construct or implement them: later releases may add components.
 */
@NullMarked
package org.gastariff.result;

import org.jspecify.annotations.NullMarked;
