/** Solids as ISO 10303-21 text, in the AP214 schema. */
@NullMarked
package org.coilmill.export.step;

import org.jspecify.annotations.NullMarked;
