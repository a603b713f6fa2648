/** What rules match. The getters are for Drools, which reads them in plain comparisons under the names of Field. */
@NullMarked
package org.gastariff.internal.facts;

import org.jspecify.annotations.NullMarked;
