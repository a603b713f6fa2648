/** What a rule's consequence can say, and how the terms that rules set become an amount. The public methods of Price, Terms, Words and Figure are the rule vocabulary (docs/rules.md), so they must never be renamed. */
@NullMarked
package org.gastariff.internal.pricing;

import org.jspecify.annotations.NullMarked;
