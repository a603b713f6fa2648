/** Reads invoices, compares them with our own settlement, and writes the dispute or the correction. */
@NullMarked
package org.gastariff.internal.tool.verify;

import org.jspecify.annotations.NullMarked;
