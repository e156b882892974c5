package org.coilmill.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;

/** The holes for screws into the user's frame: each is a {@code [[panels.holes]]} table. */
final class MountingHoles {
    /** What must be left between a hole and an edge, a window or another hole. */
    private static final double WEB = 1;

    private MountingHoles() {}

    static List<Window> from(List<StackPlace.Opening> given, Figure panel, List<Figure> windows, double rim) {
        List<Window> holes = new ArrayList<>();

        for (Settings table : given.stream().map(StackPlace.Opening::table).toList()) {
            Vec2 centre = table.get(Key.HOLE_CENTRE).pair();
            double diameter = table.get(Key.HOLE_DIAMETER).number();
            double reach = diameter / 2 + WEB;
            Curve edge = panel.outline();
            double fromEdge = edge.point(edge.nearest(centre)).distance(centre);
            String hole = "the hole at " + Decimals.place(centre);
            if (fromEdge < reach || panel.inset(centre) < reach - rim) {
                throw table.conflict(hole + " must lie at least " + Decimals.mm(reach)
                        + (rim > 0
                                ? " from the panel's edge, on the panel or on the " + Decimals.mm(rim)
                                        + " rim of its backing board"
                                : " inside the panel's edge")
                        + ". Move it, or add " + Decimals.mm(Math.ceil(reach - panel.inset(centre))) + " to "
                        + Key.BORDER);
            }
            if (Stream.concat(windows.stream(), holes.stream()).anyMatch(other -> -other.inset(centre) < reach)) {
                throw table.conflict(
                        hole + " must stay " + Decimals.mm(WEB) + " from windows and other holes. Move it");
            }
            holes.add(new Window(centre, diameter, diameter, diameter / 2));
        }
        return List.copyOf(holes);
    }
}
