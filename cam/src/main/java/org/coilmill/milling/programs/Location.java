package org.coilmill.milling.programs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Machine;

/**
 * Where a whole backing board lies while one tile of it is cut, in that tile's frame.
 *
 * @param hole of an earlier tile, from which this one is set; empty if the spindle can reach none
 */
public record Location(Figure board, Optional<Hole> hole) {
    static Location of(Sheet board, Sheet tile, List<Sheet> earlier, Machine machine) {
        return new Location(
                board.shape().moved(tile::fromPanel),
                earlier.stream()
                        .flatMap(other -> other.holes().stream()
                                .map(hole -> hole.at(tile.fromPanel(other.toPanel(hole.centre())))))
                        .filter(hole -> isInReach(hole.centre(), tile, machine))
                        .max(Comparator.comparingDouble(hole -> tile.stock().inset(hole.centre()))));
    }

    /** Whether the travels span both a place and all that the tile cuts. */
    private static boolean isInReach(Vec2 place, Sheet tile, Machine machine) {
        Box span = Box.around(Stream.of(
                        Stream.of(place),
                        tile.holes().stream().map(Hole::centre),
                        tile.cutouts().stream()
                                .flatMap(edge -> edge.points(1).stream())
                                .filter(point -> tile.stock().inset(point) > 0))
                .flatMap(each -> each)
                .toList());
        return span.width() < machine.travel().x()
                && span.height() < machine.travel().y();
    }
}
