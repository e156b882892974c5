package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.input.Design;
import org.coilmill.panel.Sheet;
import org.coilmill.route.Wire;
import org.coilmill.solid.Solid;
import org.coilmill.toolpath.Toolpath;

/** A sound coil with all that is needed to make it. This is what an exporter writes. */
public record Build(Coil coil, Analysis analysis, List<Part> parts) {
    /** One kind of panel. Its name is also that of its folder. */
    public record Part(String name, Winding winding, Wire wire, List<Piece> pieces) {}

    /** One sheet, as a solid and as the moves that cut it. */
    public record Piece(Sheet sheet, Solid solid, Toolpath toolpath) {}

    /**
     * Makes the solids and toolpaths.
     *
     * @throws IllegalArgumentException if the coil fails a check: such a coil gets no machine files
     */
    public static Build of(Coil coil) {
        if (!coil.isSound()) {
            throw new IllegalArgumentException("the coil fails its checks");
        }
        Design design = coil.design();
        List<Part> parts = new ArrayList<>();
        for (Winding winding : coil.windings()) {
            Wire wire = winding.wire().orElseThrow();
            List<Piece> pieces = Sheet.split(wire, winding.tiling(), design).parallelStream()
                    .map(sheet -> new Piece(sheet, Solid.of(sheet), Toolpath.of(sheet, design.machine())))
                    .toList();
            parts.add(new Part("panel-" + (char) ('a' + parts.size()), winding, wire, pieces));
        }
        return new Build(coil, Analysis.of(coil), List.copyOf(parts));
    }

    public Design design() {
        return coil.design();
    }

    public Part partOf(Mounting mounting) {
        return parts.get(mounting.winding());
    }

    /** The time on the mill for one panel of a kind. */
    public double minutes(Part part) {
        return part.pieces.stream()
                .mapToDouble(piece -> piece.toolpath.minutes(design().machine()))
                .sum();
    }
}
