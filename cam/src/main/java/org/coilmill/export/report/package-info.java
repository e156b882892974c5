/** A build described: as JSON for programs, and as a page for people. */
@NullMarked
package org.coilmill.export.report;

import org.jspecify.annotations.NullMarked;
