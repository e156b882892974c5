/** Writes a build as files. Each format is an {@link org.coilmill.export.Exporter}, found with a service loader. */
@NullMarked
package org.coilmill.export;

import org.jspecify.annotations.NullMarked;
