/** From a wire to the sheets that hold it: their outlines, grooves and holes. */
@NullMarked
package org.coilmill.panel;

import org.jspecify.annotations.NullMarked;
