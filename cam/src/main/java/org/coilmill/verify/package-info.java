/**
 * Reads an output folder back as a machine or a fab would, and holds what that makes against the wire.
 *
 * <p>It knows only the files, not the toolpaths that they came from, so it judges a shop's edits as it does our own work.
 */
@NullMarked
package org.coilmill.verify;

import org.jspecify.annotations.NullMarked;
