package org.coilmill.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.PanelShape;
import org.coilmill.geometry.Window;
import org.coilmill.winding.PanelPair;

/**
 * The panels and their place in the rig.
 *
 * @param shape of each, without its border
 * @param separation between the two planes of wire centres; zero for a single panel
 * @param margin between the loops and the edge
 * @param border plain sheet added all round
 * @param windows through both panels, where the first has them
 * @param holes for mounting, likewise
 * @param frame in the rig: width along x, height along y, and the panels at either end of z
 */
public record PanelSpec(
        Figure shape,
        double separation,
        double margin,
        double border,

        List<Figure> windows,
        List<Window> holes,

        Optional<Blank> blank,
        Frame frame) {

    /** The wire's least distance from a mounting hole's centre, in diameters: room for a washer. */
    private static final double HOLE_REACH = 1.2;

    /** The least margin that is kept round any keep-out. */
    private static final double KEPT_CLEAR = 1.1;

    public record Grid(int columns, int rows) {}

    /** The finished panel, border included. */
    public Figure outline() {
        return border == 0 ? shape : shape.grown(border);
    }

    /** Whether the margin leaves too little room for the terminals. */
    public boolean isTooFullFor(ProcessSpec process) {
        return margin + border < process.terminalDepth();
    }

    public boolean isPair() {
        return separation > 0;
    }

    /** The outlines round the features that the user's own blank has already. */
    public List<Window> precut() {
        return blank.map(Blank::keepOuts).orElse(List.of());
    }

    /** What the wire keeps its usual distance from, for a mounting hole. */
    public static Window keepOut(Window hole) {
        return hole.grown(Math.max(0, (HOLE_REACH - 0.5) * hole.width() - KEPT_CLEAR));
    }

    /** The panels as designing and routing see them. The second panel of a blank is the same part turned over, features and all. */
    public PanelPair plates() {
        Stream<Figure> features =
                precut().stream().flatMap(window -> Stream.of(window, window.moved(Blank::turnedOver)));
        // A hole out in the border costs no loop, and so leaves a rectangle plain.
        Stream<Window> among = holes.stream()
                .map(PanelSpec::keepOut)
                .filter(hole -> shape.inset(hole.centre()) + hole.radius() + 2 * KEPT_CLEAR > margin);
        return new PanelPair(
                new PanelShape(blank.isPresent() ? shape.bounds() : outline(), windows, holes),
                blank.map(Blank::commonFace).orElse(shape),
                margin,
                separation,
                frame,
                Stream.of(windows.stream(), features, among)
                        .<Figure>flatMap(each -> each)
                        .distinct()
                        .toList());
    }
}
