package org.coilmill.boards.copper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.spec.Ascii;
import org.locationtech.jts.geom.Geometry;

/** The lettering of one board: its terminals, the numbers of its joints, and a title. Words that find no free place are left off. */
final class Silkscreen {
    /** The height of the smallest letters, which a fab can still print. */
    private static final double SMALL = 1;

    private final Figure shape;
    private final int tile;
    private final Set<Via> vias;

    /** Bare copper and openings, on either side. */
    private final List<Geometry> taken = new ArrayList<>();

    private final List<Legend> legends = new ArrayList<>();

    Silkscreen(Figure shape, int tile, Set<Via> vias, List<SeamPad> pads, List<Figure> openings) {
        this.shape = shape;
        this.tile = tile;
        this.vias = vias;
        openings.forEach(opening -> taken.add(opening.polygon()));
        pads.forEach(pad -> taken.add(pad.copper()));
        vias.stream()
                .filter(Via::isSoldered)
                .forEach(via -> taken.add(new Window(via.centre(), 2 * via.radius(), 2 * via.radius(), via.radius())
                        .bounds()
                        .polygon()));
    }

    /** The legends of a board, for the coils on it, by their names. */
    List<Legend> of(Map<String, Copper> coils, String board) {
        List<String> lines = new ArrayList<>(List.of("^ TOP ^"));
        coils.forEach((name, copper) -> {
            String mark = coils.size() > 1 ? lines.size() + " " : "";
            lines.add(mark + (Ascii.spells(name) ? Ascii.of(name) : ""));
            List<Via> terminals = copper.vias().keySet().stream()
                    .filter(via -> via.kind() == Via.Kind.TERMINAL)
                    .toList();
            terminals.stream()
                    .filter(vias::contains)
                    .forEach(pad -> label(
                            mark.strip() + (pad.equals(terminals.get(0)) ? "S+" : "E-"),
                            pad.centre(),
                            pad.radius(),
                            /* front= */ true));
            copper.joints().forEach(joint -> number(joint, !copper.pads().isEmpty()));
        });
        lines.addAll(List.of(Ascii.of(board), "FACES IN"));
        title(lines);
        return List.copyOf(legends);
    }

    /** A pad's number is on its own side. Links are soldered from the back, so a hole's is there if it has room. */
    private void number(Joint joint, boolean isOnPads) {
        for (Vec2 end : Stream.concat(
                        Stream.of(joint.from()).filter(unused -> joint.fromTile() == tile),
                        Stream.of(joint.to()).filter(unused -> joint.toTile() == tile))
                .toList()) {
            String text = String.valueOf(joint.number());
            if (!label(text, end, SMALL, isOnPads && joint.layer() == 0) && !isOnPads) {
                label(text, end, SMALL, /* front= */ true);
            }
        }
    }

    /** Places a label in the first of a few rows, inwards from a place, that has room. False if none has. */
    private boolean label(String text, Vec2 place, double beyond, boolean front) {
        Curve edge = shape.outline();
        Vec2 inwards = edge.at(edge.nearest(place)).heading().left();
        Optional<Legend> free = IntStream.range(0, 12)
                .mapToObj(row ->
                        new Legend(text, place.plus(inwards.times(beyond + SMALL * (1 + 0.7 * row))), SMALL, front))
                .filter(legend -> isFree(legend.bounds(), front))
                .findFirst();
        free.ifPresent(legends::add);
        return free.isPresent();
    }

    private boolean isFree(Box place, boolean front) {
        Geometry area = place.polygon();
        return place.corners().stream().allMatch(corner -> shape.inset(corner) > 0.2)
                && (shape instanceof Box || shape.polygon().contains(area))
                && taken.stream().noneMatch(area::intersects)
                && legends.stream()
                        .noneMatch(other -> other.front() == front
                                && other.bounds().polygon().intersects(area));
    }

    /** Places the title as near the top as it fits. Where it does not, its last lines are left off. */
    private void title(List<String> lines) {
        Box box = shape.bounds();
        double height = Math.max(SMALL, Math.min(10, Math.min(box.width(), box.height()) / 40));
        int letters = (int) Math.max(8, 0.6 * box.width() / height);
        List<String> all = lines.stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.replaceAll("[^A-Z0-9+^-]", " "))
                .map(line -> line.substring(0, Math.min(letters, line.length())))
                .toList();
        for (int count = all.size(); count > 0; count--) {
            for (int k = 0; k < 40 * 9; k++) {
                Vec2 top = new Vec2(
                        box.centre().x() + box.width() * ((k % 9 + 1) >> 1) * (k % 9 % 2 == 0 ? 0.1 : -0.1),
                        box.maxY() - height - box.height() * Math.floorDiv(k, 9) / 40);
                List<Legend> block = IntStream.range(0, count)
                        .mapToObj(i -> new Legend(
                                all.get(i), top.minus(new Vec2(0, 1.8 * height * i)), height, /* front= */ true))
                        .toList();
                if (block.stream().allMatch(line -> isFree(line.bounds(), /* front= */ true))) {
                    legends.addAll(block);
                    return;
                }
            }
        }
    }
}
