package org.coilmill.milling.toolpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coilmill.coil.Designs;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Window;
import org.coilmill.panel.Sheet;
import org.coilmill.spec.Machine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.union.UnaryUnionOp;

/** JTS takes the tool's sweep out of the sheet, cycle by cycle, and no piece may ever come free. */
class SlugsTest {
    private static final Box STOCK = new Box(0, 0, 200, 200);

    /** In square millimetres. Less than this is a chip. */
    private static final double CHIP = 1;

    private static Machine machine(String settings) {
        return Designs.read(
                        "panels.width_mm=100 panels.height_mm=100 panels.separation_mm=50 target.field=Bz target.region_mm=5,5,5 "
                                + settings)
                .spec()
                .mill()
                .orElseThrow()
                .machine();
    }

    private static Sheet sheet(double thickness, List<Window> holes, List<Figure> windows) {
        Sheet bare = Sheet.bare(STOCK, thickness, holes, windows);
        return new Sheet(1, STOCK, /* turned= */ false, thickness, List.of(), bare.holes(), bare.openings(), List.of());
    }

    /** What is left under a height, once it has been shown to be one piece after every cycle. */
    private static Geometry left(Sheet sheet, Machine machine, double height) {
        Geometry left = STOCK.polygon();
        double radius = machine.tools().outliner().diameter() / 2;
        for (List<Move> cycle : Cutouts.of(sheet, machine).cycles()) {
            List<Geometry> sweeps = new ArrayList<>();
            for (Move move : cycle) {
                if (move instanceof Move.Cut cut && cut.z() < height) {
                    sweeps.add(Curve.of(cut.arc()).lineString(0.005).buffer(radius, 16));
                }
            }
            left = left.difference(UnaryUnionOp.union(sweeps));
            int pieces = 0;
            for (int i = 0; i < left.getNumGeometries(); i++) {
                pieces += left.getGeometryN(i).getArea() > CHIP ? 1 : 0;
            }
            assertThat(pieces).isOne();
        }
        return left;
    }

    @Property(seed = "4", tries = 60)
    void aSlugIsHeldOrMilledAwayWhereverItsWindowLies(@ForAll long seed) {
        Random random = new Random(seed);
        double tool = List.of(2.0, 3.0, 6.0).get(random.nextInt(3));
        Machine machine = machine("machine.outliner_diameter_mm=" + tool + " machine.outliner_step_down_mm="
                + (0.4 + random.nextDouble()));
        double width = tool + 0.3 + 80 * Math.pow(random.nextDouble(), 2);
        double height = random.nextBoolean() ? width : width + 40 * random.nextDouble();
        double radius = random.nextBoolean() ? width / 2 : tool / 2 + 0.1;
        Vec2 centre = List.of(new Vec2(100, 100), new Vec2(0, 100), new Vec2(200, 200))
                .get(width < 5 * tool ? 0 : random.nextInt(3));
        Window window = new Window(centre, width, height, radius);
        double thickness = 1.5 + 6 * random.nextDouble();
        Sheet sheet = sheet(thickness, List.of(), List.of(window));
        Geometry slug =
                left(sheet, machine, -thickness).intersection(window.polygon().buffer(-0.05));
        assertThat(slug.getArea() > CHIP)
                .isEqualTo(Cutouts.slugTabs(sheet, machine).isPresent());
    }

    @ParameterizedTest
    @ValueSource(doubles = {8.2, 11, 30})
    void aMilledHoleLeavesNoCore(double diameter) {
        Window hole = new Window(new Vec2(100, 100), diameter, diameter, diameter / 2);
        Geometry left = left(sheet(3, List.of(hole), List.of()), machine(""), -3);
        assertThat(left.intersection(hole.polygon().buffer(-0.05)).getArea()).isZero();
    }
}
