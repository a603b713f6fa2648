/** Makes a price list from ENTSOG's tariff export. */
@NullMarked
package org.gastariff.internal.tool.entsog;

import org.jspecify.annotations.NullMarked;
