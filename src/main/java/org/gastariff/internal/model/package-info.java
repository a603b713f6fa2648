/**
 * The one reading of rule text: a closed grammar, parsed into a typed tree with positions. Every other package works
 * from that tree. FactType, Field and Word are the rule vocabulary (docs/rules.md), so their words must never change.
 */
@NullMarked
package org.gastariff.internal.model;

import org.jspecify.annotations.NullMarked;
