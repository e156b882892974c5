/** What would spoil a panel, found before anything is cut. Each finding has a place and a remedy. */
@NullMarked
package org.coilmill.check;

import org.jspecify.annotations.NullMarked;
