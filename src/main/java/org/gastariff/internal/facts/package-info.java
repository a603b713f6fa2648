/** What rules match. Each getter is a field of the rule vocabulary (docs/rules.md), so it must never be renamed. */
@NullMarked
package org.gastariff.internal.facts;

import org.jspecify.annotations.NullMarked;
