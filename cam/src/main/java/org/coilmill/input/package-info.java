/** Reads what the user wrote. Bad input is a refusal that says where and why; the API throws it as a {@link org.coilmill.input.BadInput}. */
@NullMarked
package org.coilmill.input;

import org.jspecify.annotations.NullMarked;
