/**
 * Turns a sheet into its solid.
 *
 * <p>Grooves have upright walls and flat floors, so a sheet is a plane divided into regions of constant depth. Its
 * boundary is written directly, as a face for each region and a wall for each step between two: general booleans take some thirty times as long; see docs/benchmarks.md.
 */
@Internal
@NullMarked
package org.coilmill.milling.solid;

import org.jetbrains.annotations.ApiStatus.Internal;
import org.jspecify.annotations.NullMarked;
