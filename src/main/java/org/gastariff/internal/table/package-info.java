/** Tables as people save them: CSV in any common form, workbooks, and rows held in memory. */
@NullMarked
package org.gastariff.internal.table;

import org.jspecify.annotations.NullMarked;
