/** Writes results as text, CSV, JSON, xlsx and HTML. */
@NullMarked
package org.gastariff.internal.report;

import org.jspecify.annotations.NullMarked;
