/** The local web page in which lists are edited and bills are checked. */
@NullMarked
package org.gastariff.internal.app.workbench;

import org.jspecify.annotations.NullMarked;
