/** Writes results for terminals, programs, spreadsheets and browsers. Users' text stays text in each. */
@NullMarked
package org.gastariff.internal.report;

import org.jspecify.annotations.NullMarked;
