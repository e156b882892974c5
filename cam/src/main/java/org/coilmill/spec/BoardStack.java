package org.coilmill.spec;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;

/**
 * A circuit board's layers and the fab's rules, in millimetres.
 * @param layers the coil's own, which have some others before and behind them
 * @param track empty for tracks as wide as their neighbours allow
 * @param largest board that the fab makes
 */
public record BoardStack(
        int layers,
        int before,
        int behind,
        double copper,
        double thickness,
        double gap,
        double minTrack,
        Optional<Double> track,
        double viaDrill,
        Optional<Vec2> largest)
        implements ProcessSpec {
    /** From copper to any edge of a board. */
    public static final double EDGE = 0.3;

    /** From a pad for a lead to the edge. */
    public static final double PAD_INSET = EDGE + 0.2;

    public static final int MOST_LAYERS = 32;
    private static final double VIA_RING = 0.15;
    private static final double SMALLEST_PAD = 0.5;

    /** Loops lie this much further apart than the rules need: a change of lane takes some of it. */
    private static final double LANE_ROOM = 0.04;

    /** Copper needs no radius, but a loop with less has no room for its via. */
    private static final double BEND = 0.4;

    /** A fab's router leaves the usual radius at no extra cost, and has bits down to 0.8 mm. */
    private static final CornerRule CORNERS =
            new CornerRule(1.6, 0.4, /* cutsOutline= */ false, "fab's 0.8 mm router", "");

    public static BoardStack from(Settings settings, Consumer<String> notes) {
        Stream.concat(
                        Stream.of("wire", "groove", "machine")
                                .flatMap(table -> settings.anyIn(table).map(any -> "[" + table + "]").stream()),
                        Stream.of(
                                        Key.SHEETS,
                                        Key.THICKNESS,
                                        Key.BACKING,
                                        Key.BACKING_RIM,
                                        Key.SEAM_GAP,
                                        Key.KERNEL,
                                        Key.STL)
                                .filter(settings::has)
                                .map(Key::toString))
                .forEach(unused -> notes.accept(unused + " is not used for a circuit board"));
        settings.find(Key.BLANK).ifPresent(blank -> {
            throw blank.refused("is for milling; give a board its outline with " + Key.OUTLINE);
        });
        int layers = even(settings.get(Key.BOARD_LAYERS));
        int before = even(settings.get(Key.LAYERS_BEFORE));
        int behind = even(settings.get(Key.LAYERS_BEHIND));
        if (before + layers + behind > MOST_LAYERS) {
            throw settings.get(Key.BOARD_LAYERS)
                    .refused("makes a board of more than the limit of " + MOST_LAYERS + " layers");
        }
        double least = settings.get(Key.MIN_TRACK).number();
        return new BoardStack(
                layers,
                before,
                behind,
                settings.get(Key.COPPER).number() / 1000,
                settings.get(Key.BOARD_THICKNESS).number(),
                settings.get(Key.BOARD_GAP).number(),
                least,
                settings.find(Key.TRACK).map(width -> width.within(least, 50)),
                settings.get(Key.VIA_DRILL).number(),
                settings.find(Key.MAX_SIZE)
                        .map(size -> size.raw() instanceof Number side
                                ? new Value(size.key(), List.of(side, side), size.place()).pair()
                                : size.pair()));
    }

    /** On a board that other coils share, with so many of their layers before and behind its own. */
    public BoardStack between(int others, int more) {
        return new BoardStack(layers, others, more, copper, thickness, gap, minTrack, track, viaDrill, largest);
    }

    @Override
    public <R> R choose(Function<MillSpec, R> milled, Function<BoardStack, R> printed) {
        return printed.apply(this);
    }

    @Override
    public double backing() {
        return 0;
    }

    @Override
    public double rim() {
        return 0;
    }

    /** Only the heat limits a track. */
    @Override
    public double currentRating() {
        return Double.MAX_VALUE;
    }

    @Override
    public boolean paysForLength() {
        return false;
    }

    @Override
    public CornerRule corners() {
        return CORNERS;
    }

    private static int even(Value layers) {
        if (layers.whole() % 2 != 0) {
            throw layers.refused("must be even, since a track goes in on one layer and out on the next");
        }
        return layers.whole();
    }

    /** Of the whole board. */
    public int allLayers() {
        return before + layers + behind;
    }

    public IntStream ownLayers() {
        return IntStream.range(before, before + layers);
    }

    /** Of the middle of the coil's own layers, behind the front. */
    @Override
    public double wireDepth() {
        return -(height(before) + height(before + layers - 1)) / 2;
    }

    /** Whether one fab's order could serve both. */
    public boolean isMadeLike(BoardStack other) {
        return copper == other.copper
                && thickness == other.thickness
                && gap == other.gap
                && minTrack == other.minTrack
                && viaDrill == other.viaDrill;
    }

    /** Of a track, away from joins. */
    public double narrowest() {
        return track.orElse(minTrack);
    }

    public double viaPad() {
        return viaDrill + 2 * VIA_RING;
    }

    /** The radius of the smallest pad for a lead, or of a via in the same row. */
    public double smallestPad() {
        return Math.max(SMALLEST_PAD, layers > 2 ? viaPad() / 2 : 0);
    }

    /** Beyond the pads there is room for a link to the first loop. */
    @Override
    public double terminalDepth() {
        return PAD_INSET + 2 * smallestPad() + 2 * gap + narrowest() + minTrack;
    }

    @Override
    public Clearances clearances() {
        return new Clearances(narrowest(), BEND, narrowest(), narrowest(), gap + LANE_ROOM);
    }

    /** As KiCad names them, from the front. */
    public String name(int layer) {
        return layer == 0 ? "F.Cu" : layer == allLayers() - 1 ? "B.Cu" : "In" + layer + ".Cu";
    }

    /** Inner layers are taken to be evenly spaced. */
    public double height(int layer) {
        return 0 - thickness * layer / (allLayers() - 1);
    }
}
