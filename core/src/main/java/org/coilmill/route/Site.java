package org.coilmill.route;

import java.util.List;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;

/**
 * The panel as routing sees it.
 *
 * @param seams the straight lines along which sheets meet: a join may cross one, but never run along it
 */
public record Site(Box panel, List<Arc> seams) {
    public Site {
        seams = List.copyOf(seams);
    }

    /** The seams and the panel's sides. */
    public List<Arc> edges() {
        return Stream.concat(seams.stream(), panel.outline().arcs().stream()).toList();
    }
}
