/** The rule author's tools: check, why-not, compare and new-list. */
@NullMarked
package org.gastariff.internal.authoring;

import org.jspecify.annotations.NullMarked;
