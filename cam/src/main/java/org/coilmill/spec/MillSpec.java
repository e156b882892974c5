package org.coilmill.spec;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Decimals;
import org.coilmill.route.Clearances;

/**
 * The settings of a coil of wire in milled grooves.
 *
 * @param choosesTurns whether the number of turns is still to be chosen; until then it is one
 * @param copper the diameter of the conductor
 * @param sheets how to split each panel; empty for the fewest that fit the machine
 * @param seamGap between neighbouring sheets
 */
public record MillSpec(
        Machine machine,
        Clearances clearances,
        boolean choosesTurns,
        double copper,
        double currentRating,
        double thickness,
        double backing,
        double rim,
        Optional<PanelSpec.Grid> sheets,
        double seamGap,
        Solids solids,
        Optional<Blank> blank)
        implements ProcessSpec {
    /** What must be left under the deepest groove. */
    public static final double LEAST_FLOOR = 0.5;

    private static final double THINNEST_BACKING = 1;

    private static final double USUAL_THICKNESS = 3;

    /** The shop's settings are the design's, laid over those of the machine's profile. */
    public static MillSpec from(Settings shop, Optional<Path> blankFile, Function<Path, Blank> blanks) {
        boolean swept = shop.get(Key.KERNEL).word().equals("occt");
        WireStock wire = WireStock.from(shop);
        Optional<Blank> part = blankFile.map(blanks);
        Optional<Double> thickness = part.map(own -> own.size().z()).or(() -> shop.number(Key.THICKNESS));
        Clearances groove = GrooveSize.from(shop, wire.outer(), thickness);
        Machine machine = Machine.from(shop, groove);
        double thinnest = groove.joinDepth() + LEAST_FLOOR;
        Optional<Blank> blank = part.map(own -> own.reaching(thinnest));
        double backing = shop.get(Key.BACKING).number();
        if (backing > 0 && backing < THINNEST_BACKING) {
            throw shop.get(Key.BACKING)
                    .refused("must be at least " + Decimals.mm(THINNEST_BACKING) + ", or 0 for no backing board");
        }
        return new MillSpec(
                machine,
                groove,
                shop.get(Key.TURNS).is("auto"),
                wire.copper(),
                // 6 A for 22 AWG. Heat is made in the section and lost at the surface, so a rating goes as the diameter
                // to 3/2.
                shop.number(Key.WIRE_RATING).orElse(6 * Math.pow(wire.copper() / 0.6438, 1.5)),
                thickness.orElse(Math.max(USUAL_THICKNESS, Math.ceil(thinnest - Arc.EPSILON))),
                backing,
                backing > 0 ? shop.get(Key.BACKING_RIM).number() : 0,
                shop.find(Key.SHEETS).map(Value::pair).map(grid -> new PanelSpec.Grid((int) grid.x(), (int) grid.y())),
                shop.get(Key.SEAM_GAP).number(),
                new Solids(swept, blankFile, shop.find(Key.STL).map(Value::flag).orElse(swept)),
                blank);
    }

    @Override
    public <R> R choose(Function<MillSpec, R> milled, Function<BoardStack, R> printed) {
        return milled.apply(this);
    }

    @Override
    public double wireDepth() {
        return clearances.packing().middle();
    }

    @Override
    public boolean paysForLength() {
        return true;
    }

    /** A corner can be no sharper than the tool that cuts it. */
    @Override
    public CornerRule corners() {
        double diameter = machine.tools().outliner().diameter();
        double radius = diameter / 2 + 0.1;
        return new CornerRule(
                radius,
                radius,
                machine.tabs().isPresent(),
                Decimals.mm(diameter) + " outliner",
                ", or lower " + Key.OUTLINER_DIAMETER);
    }

    /** The American wire gauge that is nearest to its wire. */
    public int gauge() {
        return WireStock.gauge(copper);
    }
}
