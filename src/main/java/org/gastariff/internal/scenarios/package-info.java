/** Scenarios: inputs with expected charges, kept as data files. They are run here, with coverage and mutation. */
@NullMarked
package org.gastariff.internal.scenarios;

import org.jspecify.annotations.NullMarked;
