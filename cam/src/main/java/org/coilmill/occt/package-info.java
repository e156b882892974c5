/**
 * Open CASCADE, through a narrow JNI binding. The main job never needs it.
 *
 * <p>The kernel can crash on a damaged file, and no handler could make that safe. So the binding is loaded only in a
 * {@code Worker}, a second JVM that {@link org.coilmill.occt.Kernel} starts for each job.
 */
@Internal
@NullMarked
package org.coilmill.occt;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
