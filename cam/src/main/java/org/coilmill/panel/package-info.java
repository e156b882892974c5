/** Turns a wire into the sheets that hold it, with their outlines, grooves and holes. */
@NullMarked
package org.coilmill.panel;

import org.jspecify.annotations.NullMarked;
