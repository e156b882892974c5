package org.coilmill.coil;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilmill.boards.copper.Board;
import org.coilmill.boards.copper.Copper;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.BoardStack;
import org.coilmill.winding.Winding;
import org.coilmill.winding.WoundCoil;

/**
 * A sound coil with the circuit boards that make it. This is what an exporter writes for a board.
 *
 * @param sharers the names of the other coils on those boards
 */
public record BoardBuild(Coil coil, Analysis analysis, BoardStack stack, List<Part> parts, List<String> sharers) {
    /** One kind of panel. Its name is also that of its folder. */
    public record Part(String name, int copies, Winding winding, Copper copper, List<Board> boards) {
        /** The centre line of its track, in the panel's frame. It runs from the start pad, with each layer at its height. */
        public List<Vec3> track() {
            return copper.points();
        }

        /** The edge of each board that it is made of, in the panel's frame. */
        public List<Curve> outlines() {
            return boards.stream().map(board -> board.edges().get(0)).toList();
        }
    }

    /** Draws a coil's boards. The list holds all the coils on those boards from the front, this one included. */
    public static BoardBuild of(Coil coil, BoardStack stack, List<Coil> together) {
        return new BoardBuild(
                coil,
                Analysis.of(coil),
                stack,
                parts(coil, stack, together),
                together.stream()
                        .map(each -> each.spec().name())
                        .filter(name -> !name.equals(coil.spec().name()))
                        .toList());
    }

    public static List<Part> parts(Coil coil, BoardStack stack, List<Coil> together) {
        return IntStream.range(0, coil.windings().size())
                .mapToObj(i -> {
                    Winding winding = coil.windings().get(i);
                    Map<String, Copper> coppers = new LinkedHashMap<>();
                    together.forEach(each -> coppers.put(each.spec().name(), (Copper)
                            each.windings().get(i).conductor().orElseThrow()));
                    String name = WoundCoil.part(i);
                    return new Part(
                            name,
                            coil.wound().copies(i),
                            winding,
                            (Copper) winding.conductor().orElseThrow(),
                            Board.of(name, coppers, winding.plate(), stack));
                })
                .toList();
    }
}
