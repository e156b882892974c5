package org.coilmill.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;

/**
 * A circuit board's layers and the rules that it keeps, in millimetres.
 *
 * @param layers the coil's own, which have some others before and behind them
 * @param track empty for tracks as wide as their neighbours allow
 * @param largest board to order
 * @param joints the sizes that the holes of a joint between tiles may have; none for joints on pads
 * @param stated the keys of the board that the design itself sets
 */
public record BoardStack(
        int layers,
        int before,
        int behind,
        Sheets asked,
        Fab fab,
        double gap,
        double minTrack,
        Optional<Double> track,
        ViaSize via,
        Connector connector,
        Optional<Vec2> largest,
        List<JointSize> joints,
        Set<Key> stated)
        implements ProcessSpec {
    public static final int MOST_LAYERS = 32;

    /** The finest track and gap that a design gets without asking. */
    private static final double USUAL = 0.2;

    private static final double SMALLEST_PAD = 0.5;

    /** Loops lie this much further apart than the rules need: a change of lane takes some of it. */
    private static final double LANE_ROOM = 0.04;

    /** Copper needs no radius, but a loop with less has no room for its via. */
    private static final double BEND = 0.4;

    /** A fab's router leaves the usual radius at no extra cost, and has bits down to 0.8 mm. */
    private static final CornerRule CORNERS =
            new CornerRule(1.6, 0.4, /* cutsOutline= */ false, "fab's 0.8 mm router", "");

    /** What the design says of the stack-up. The fab's offer for the whole board's layers gives the rest. */
    public record Sheets(double thickness, double outer, Optional<Double> inner, Optional<Double> prepreg) {
        public double heaviest() {
            return Math.max(outer, inner.orElse(0.0));
        }
    }

    public static BoardStack from(Settings settings, Fab fab, Consumer<String> notes) {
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
            throw blank.refused("is for milling. Give a board its outline with " + Key.OUTLINE);
        });
        int layers = even(settings.get(Key.BOARD_LAYERS));
        int before = even(settings.get(Key.LAYERS_BEFORE));
        int behind = even(settings.get(Key.LAYERS_BEHIND));
        if (before + layers + behind > MOST_LAYERS) {
            throw settings.get(Key.BOARD_LAYERS)
                    .refused("makes a board of more than the limit of " + MOST_LAYERS + " layers");
        }
        Sheets asked = new Sheets(
                settings.get(Key.BOARD_THICKNESS).number(),
                settings.get(Key.COPPER).number() / 1000,
                settings.number(Key.INNER_COPPER).map(um -> um / 1000),
                settings.number(Key.PREPREG));
        Fab.Rules rules = fab.rulesFor(asked.heaviest());
        double gap = settings.number(Key.BOARD_GAP).orElse(Math.max(USUAL, rules.gap()));
        double least = settings.number(Key.MIN_TRACK)
                .orElse(Math.min(
                        Math.max(USUAL, rules.track()),
                        Math.max(USUAL, settings.number(Key.TRACK).orElse(Double.MAX_VALUE))));
        double amperes = settings.number(Key.MAX_CURRENT).orElse(0.0)
                * Math.sqrt(settings.get(Key.DUTY).number() / 100);
        return new BoardStack(
                layers,
                before,
                behind,
                asked,
                fab,
                gap,
                least,
                settings.find(Key.TRACK).map(width -> width.within(least, 50)),
                ViaSize.from(settings, fab, rules, amperes),
                settings.get(Key.TERMINAL).choice(Connector.class),
                settings.find(Key.MAX_SIZE)
                        .map(size -> size.raw() instanceof Number side
                                ? new Value(size.key(), List.of(side, side), size.place()).pair()
                                : size.pair())
                        .or(() -> Optional.of(fab.largest()).filter(unused -> fab.isChosen())),
                settings.find(Key.JOINT).map(Value::word).orElse("holes").equals("holes")
                        ? JointSize.choices(amperes, rules.ring(), gap, least)
                        : List.of(),
                Arrays.stream(Key.values())
                        .filter(key -> key.table().equals("board") && settings.has(key))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** The same stack on a board that other coils share, with so many of their layers before and behind its own. */
    public BoardStack between(int others, int more) {
        return new BoardStack(
                layers, others, more, asked, fab, gap, minTrack, track, via, connector, largest, joints, stated);
    }

    @Override
    public double thickness() {
        return asked.thickness;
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

    /** A track has no rating of its own, since only the heat limits it. */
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

    /** The number of layers of the whole board. */
    public int allLayers() {
        return before + layers + behind;
    }

    public IntStream ownLayers() {
        return IntStream.range(before, before + layers);
    }

    /** The depth of the middle of the coil's own layers, behind the front. */
    @Override
    public double wireDepth() {
        return -(height(before) + height(before + layers - 1)) / 2;
    }

    /** Whether one fab's order could serve both. */
    public boolean isMadeLike(BoardStack other) {
        return asked.equals(other.asked) && fab.equals(other.fab) && gap == other.gap && minTrack == other.minTrack;
    }

    public Optional<Fab.Offer> offer() {
        return fab.offer(allLayers(), asked.thickness, asked.inner, asked.prepreg);
    }

    public Laminate laminate() {
        return Laminate.of(
                allLayers(),
                asked.thickness,
                asked.outer,
                asked.inner.or(() -> offer().flatMap(Fab.Offer::inner)).orElse(asked.outer),
                asked.prepreg.or(() -> offer().flatMap(Fab.Offer::prepreg)));
    }

    /** The one thickness of copper that would give the coil's own layers, in series, their resistance. */
    public double copper() {
        Laminate laminate = laminate();
        return Math.rint(1e7
                        * layers
                        / ownLayers()
                                .mapToDouble(layer -> 1 / laminate.copper(layer))
                                .sum())
                / 1e7;
    }

    public Fab.Rules rules() {
        return fab.rulesFor(asked.heaviest());
    }

    /** The least distance from copper to any edge of a board. A fab that draws finer tracks than the profile also aligns its inner layers better. */
    public double edge() {
        return allLayers() > 2 && minTrack >= rules().track() ? rules().innerEdge() : rules().edge();
    }

    /** The distance from a pad for a lead to the edge. */
    public double padInset() {
        return edge() + 0.2;
    }

    /** The least width of a track, away from joins. */
    public double narrowest() {
        return track.orElse(minTrack);
    }

    /** The radius of the smallest pad for a lead, or of a via in the same row. A heavy current needs a thick lead too. */
    public double smallestPad() {
        return Math.max(
                Math.max(SMALLEST_PAD, connector.radius),
                Math.max(via.ring() + 0.3, layers > 2 || via.fewest() > 1 ? via.radius() : 0));
    }

    /** Beyond the pads there is room for a link to the first loop. */
    @Override
    public double terminalDepth() {
        return padInset() + 2 * smallestPad() + 2 * gap + narrowest() + minTrack;
    }

    @Override
    public Clearances clearances() {
        return new Clearances(narrowest(), BEND, narrowest(), narrowest(), gap + LANE_ROOM);
    }

    /** A layer's name in KiCad. Layers are counted from the front. */
    public String name(int layer) {
        return layer == 0 ? "F.Cu" : layer == allLayers() - 1 ? "B.Cu" : "In" + layer + ".Cu";
    }

    public double height(int layer) {
        return laminate().height(layer);
    }
}
