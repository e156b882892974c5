package org.coilmill.engine.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.boards.copper.Joint;
import org.coilmill.boards.copper.Via;
import org.coilmill.coil.BoardBuild;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.BoardStack;

/**
 * How the tiles of one panel are put together.
 *
 * @param hasLinks false where the joints are on pads
 * @param dowels for each tile, its number and its holes
 * @param joints for each, its number, tiles, place, layer and wire, and the resistance since the last
 * @param closeUps of the seams, with every joint's number
 */
record JointList(
        String part,
        int count,
        boolean hasLinks,
        List<Summary.Row> dowels,
        List<List<String>> joints,
        List<String> closeUps) {
    static JointList of(BoardBuild.Part part, BoardStack stack) {
        List<Joint> joints = part.copper().joints();
        return new JointList(
                part.name(),
                joints.size(),
                !stack.joints().isEmpty(),
                IntStream.range(0, part.boards().size())
                        .mapToObj(tile -> new Summary.Row("Board " + (tile + 1), dowels(part, tile)))
                        .toList(),
                joints.stream()
                        .map(joint -> List.of(
                                String.valueOf(joint.number()),
                                (joint.fromTile() + 1) + " to " + (joint.toTile() + 1),
                                Decimals.place(middle(joint)),
                                stack.name(joint.layer()),
                                joint.wire() > 0 ? Decimals.trimmed(joint.wire(), 2) : "",
                                Decimals.significant(1000 * joint.ohms(), 3)))
                        .toList(),
                JointPictures.of(part, joints));
    }

    static Vec2 middle(Joint joint) {
        return joint.from().towards(joint.to(), 0.5);
    }

    private static String dowels(BoardBuild.Part part, int tile) {
        List<Via> holes = part.copper().unplated().stream()
                .filter(hole -> hole.kind() == Via.Kind.DOWEL
                        && part.boards().get(tile).shape().inset(hole.centre()) > 0)
                .toList();
        return holes.isEmpty()
                ? "Its tracks leave no room for dowels, so lay it against its neighbours."
                : holes.stream()
                        .map(hole -> Decimals.place(hole.centre()))
                        .collect(Collectors.joining(
                                " and ", "Dowels of " + Decimals.mm(holes.get(0).drill()) + " at ", ""));
    }
}
