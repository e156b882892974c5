/** Magnetic fields in microtesla, at points in millimetres: of wires, of targets, and how well the two agree. */
@NullMarked
package org.coilmill.field;

import org.jspecify.annotations.NullMarked;
