/** Why a run was refused, and where. */
@NullMarked
package org.gastariff.fault;

import org.jspecify.annotations.NullMarked;
