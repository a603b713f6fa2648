/** Shows how a file is understood, before any money rests on it. */
@NullMarked
package org.gastariff.internal.inspection;

import org.jspecify.annotations.NullMarked;
