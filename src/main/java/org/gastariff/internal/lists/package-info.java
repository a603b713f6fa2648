/** Price lists as their folders declare them: descriptors, points and tables. The DRL is compiled elsewhere. */
@NullMarked
package org.gastariff.internal.lists;

import org.jspecify.annotations.NullMarked;
