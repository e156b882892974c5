package org.coilmill.winding;

import java.util.List;
import java.util.Optional;
import org.coilmill.check.Finding;
import org.coilmill.check.Wording;
import org.coilmill.design.Gauge;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.route.Clearances;
import org.coilmill.route.RoutingBounds;
import org.coilmill.route.Unroutable;

/** What a way of making a coil, such as milling and winding, tells the design. */
public interface Fabrication {
    /** The pitch and the bend radius, and the room that a join needs. */
    Clearances clearances();

    /** The distance from the panel's edge to the nearest centre line, at the least. */
    default double edgeMargin() {
        return clearances().edgeDistance();
    }

    /** The distance from a window to the nearest centre line. */
    double keepOutMargin();

    /** A panel's edge, seams and keep-outs. Seams may move to suit the loops, of which there may be none yet. */
    RoutingBounds site(List<Curve> loops, PanelShape plate);

    /** What the settings alone show. */
    List<Finding> check();

    /** What only this way of making has against a panel's loops. */
    List<Finding> check(List<Curve> loops, PanelShape plate, RoutingBounds site);

    /** How far behind a panel's face the middle of its current lies. */
    double depth();

    Gauge gauge();

    /** The widest conductor that the edges allow at a point. */
    default double widthAt(Vec2 point, RoutingBounds site) {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether a loop that is long enough also has the room that its join needs. Others are left out of a design. */
    default boolean canJoin(Curve loop) {
        return true;
    }

    /** Where a design must leave room for the terminals, if the margin does not. */
    default List<Window> reserved() {
        return List.of();
    }

    /** How the checks of loops speak of it. */
    Wording wording();

    /** The remedy for a conductor that is too coarse, in words. */
    String finer();

    /** Joins a panel's loops, each with its turns in a groove. Empty if a finding stops it, whether among those given or those that it adds. */
    Optional<Conductor> conductor(List<Curve> loops, List<Integer> turns, RoutingBounds site, List<Finding> findings)
            throws Unroutable;
}
