/** The post-processor: from a toolpath to programs in a control's dialect of G-code. */
@NullMarked
package org.coilmill.post;

import org.jspecify.annotations.NullMarked;
