/** Cuts a portfolio into facts, has the rules price them, and makes the charge lines. */
@NullMarked
package org.gastariff.internal.engine;

import org.jspecify.annotations.NullMarked;
