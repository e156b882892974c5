/** The pipeline: a design becomes a checked {@link org.coilmill.coil.Coil}, and a sound coil a {@link org.coilmill.coil.Build}. */
@NullMarked
package org.coilmill.coil;

import org.jspecify.annotations.NullMarked;
