/** Tables of numbers as people really save them, read a row at a time. */
@NullMarked
package org.coilmill.input.table;

import org.jspecify.annotations.NullMarked;
