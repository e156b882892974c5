/** Reads what the user wrote. Bad input ends here, in a {@link org.coilmill.input.BadInput} that says where and why. */
@NullMarked
package org.coilmill.input;

import org.jspecify.annotations.NullMarked;
