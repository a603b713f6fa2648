/**
 * The only reader of rule text: it parses a closed grammar into a typed model, from which all else works. FactType,
 * Field and Word are the rule vocabulary (docs/rules.md), so their words must never change.
 */
@NullMarked
package org.gastariff.internal.language;

import org.jspecify.annotations.NullMarked;
