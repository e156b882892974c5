/**
 * Moves a user's lines a little, to open thin walls and to part lines that touch or barely cross. Each line is a {@link
 * org.coilmill.mend.Strand} that bends smoothly, and each place that must stay clear is a {@link org.coilmill.mend.Gap}.
 */
@NullMarked
package org.coilmill.mend;

import org.jspecify.annotations.NullMarked;
