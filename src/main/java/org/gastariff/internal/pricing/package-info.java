/** What an emitted consequence calls, and how the terms that rules set become an amount. */
@NullMarked
package org.gastariff.internal.pricing;

import org.jspecify.annotations.NullMarked;
