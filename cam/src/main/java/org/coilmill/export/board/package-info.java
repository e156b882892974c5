/** Circuit boards as KiCad, Gerber and Excellon files. */
@Internal
@NullMarked
package org.coilmill.export.board;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
