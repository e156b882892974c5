/** The live page: a server on the loopback address, the files that it may touch, and edits that keep a design's comments. */
@Internal
@NullMarked
package org.coilmill.gui;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
