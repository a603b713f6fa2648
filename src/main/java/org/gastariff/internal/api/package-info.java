/** How the adapters and front ends reach what lies behind the public classes. */
@NullMarked
package org.gastariff.internal.api;

import org.jspecify.annotations.NullMarked;
