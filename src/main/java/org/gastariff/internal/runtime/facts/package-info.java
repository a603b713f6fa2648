/** What rules match: parts of bookings, flows, excesses, events and invoices, with parameters and table rows. */
@NullMarked
package org.gastariff.internal.runtime.facts;

import org.jspecify.annotations.NullMarked;
