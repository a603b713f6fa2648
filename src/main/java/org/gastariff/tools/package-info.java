/**
 * The work around a bill: checking invoices, planning bookings, and writing, testing and comparing price lists.
 *
 * <p>{@link org.gastariff.tools.Tools} has a method for each job. Most give a {@link org.gastariff.tools.Report}, which
 * holds a value to read and writes it as text, a table or a page. The other types here are what those methods take and give.
 */
@NullMarked
package org.gastariff.tools;

import org.jspecify.annotations.NullMarked;
