/**
 * Why a run was refused, and where.
 *
 * <p>An {@link org.gastariff.fault.InputException} blames the input or the options, and a
 * {@link org.gastariff.fault.RuleException} the rules. Each holds {@link org.gastariff.fault.Fault}s with a
 * {@link org.gastariff.fault.Place}, a cause, a remedy and a code. Decide by the code, as the words may change.
 *
 * <p>The words name no method or flag. A fault points to a {@link org.gastariff.fault.Setting} by a
 * {@link org.gastariff.fault.Hint}, and a {@link org.gastariff.fault.Wording} puts that in your users' terms.
 */
@NullMarked
package org.gastariff.fault;

import org.jspecify.annotations.NullMarked;
