/**
 * Turns loops into one wire that a person can lay in order.
 *
 * <p>Joins form a tree, rooted at a terminal on the panel's edge. The wire tours that tree: once round every loop, the
 * way its current runs, and twice along every join, first underneath and then back over itself.
 */
@NullMarked
package org.coilmill.route;

import org.jspecify.annotations.NullMarked;
