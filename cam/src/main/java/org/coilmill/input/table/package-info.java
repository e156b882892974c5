/** Tables of numbers as people really save them, read a row at a time. */
@Internal
@NullMarked
package org.coilmill.input.table;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
