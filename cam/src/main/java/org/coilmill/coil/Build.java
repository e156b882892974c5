package org.coilmill.coil;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.input.Design;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.programs.Setup;
import org.coilmill.milling.sheets.Coupon;
import org.coilmill.milling.sheets.Milling;
import org.coilmill.milling.sheets.SheetDrawing;
import org.coilmill.milling.solid.Solid;
import org.coilmill.panel.Sheet;
import org.coilmill.post.Program;
import org.coilmill.route.Wire;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.MillSpec;
import org.coilmill.winding.Winding;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A sound coil with all that is needed to make it. This is what an exporter writes.
 *
 * @param models by part's name, where a CAD kernel's solids stand in for the direct ones
 */
public record Build(
        Coil coil,
        MillSpec mill,
        Analysis analysis,
        List<Part> parts,
        Piece coupon,
        MillJob job,
        Map<String, List<Model>> models) {
    /**
     * One kind of panel. Its name is also that of its folder.
     * @param backing the backing board, if the design has one. It has no programs here: it may be larger than the mill, and is then cut in several setups
     */
    public record Part(String name, Winding winding, Wire wire, List<Piece> pieces, Optional<Piece> backing) {
        /** The backing board. A panel that has none gives a piece with no thickness and no holes, and no file holds that. */
        public Piece board() {
            return backing.orElseGet(() -> {
                Sheet none = Sheet.bare(winding.site().panel(), 0, List.of(), List.of());
                return new Piece(name + "/backing-board", none, Solid.of(none), List.of());
            });
        }

        /** The numbers of the sheets that screws alone cannot hold. */
        @Internal
        public List<String> looseSheets() {
            return pieces.stream()
                    .map(Piece::sheet)
                    .filter(sheet -> backing.isPresent() && sheet.needsBonding())
                    .map(sheet -> String.valueOf(sheet.number()))
                    .toList();
        }
    }

    /**
     * One sheet, as a solid and as the programs that cut it.
     *
     * @param path of its files within the output folder, without an ending
     */
    public record Piece(String path, Sheet sheet, Solid solid, List<Program> programs) {
        @Internal
        public String title() {
            return path.replace('/', ' ');
        }

        double minutes() {
            return programs.stream().mapToDouble(Program::minutes).sum();
        }
    }

    /** A solid as STEP text, with its volume. */
    @Internal
    public record Model(String step, double volume) {}

    /**
     * Makes the solids and programs.
     *
     * @throws IllegalArgumentException if the coil is a circuit board, or fails a check: such a coil gets no machine files
     */
    public static Build of(Coil coil) {
        return of(coil, Set.of());
    }

    /** Leaves out the program numbers that other coils of a rig have taken. */
    @Internal
    public static Build of(Coil coil, Set<Integer> taken) {
        if (!coil.isSound()) {
            throw new IllegalArgumentException("the coil fails its checks");
        }
        CoilSpec spec = coil.spec();
        MillSpec mill =
                spec.mill().orElseThrow(() -> new IllegalArgumentException("a circuit board is written by the Engine"));
        Milling milling = new Milling(spec.panels(), mill);
        List<Stock> stock = Stock.of(coil.wound(), milling);
        ForkJoinTask<Analysis> analysis =
                ForkJoinTask.adapt(() -> Analysis.of(coil).withBorders(stock)).fork();
        Sheet coupon = Coupon.of(milling);
        MillJob job = MillJob.of(
                spec.name(),
                mill.machine(),
                spec.clearances(),
                spec.panels().blank().isPresent(),
                stock.stream().map(Stock::drawn).toList(),
                SheetDrawing.asDrawn(coupon),
                taken);
        List<Part> parts = new ArrayList<>();
        for (Stock panel : stock) {
            List<Setup> setups = job.panels().get(parts.size()).sheets();
            List<Piece> pieces = IntStream.range(0, setups.size())
                    .parallel()
                    .mapToObj(i -> piece(setups.get(i), panel.sheets().get(i)))
                    .toList();
            parts.add(new Part(
                    panel.name(),
                    panel.winding(),
                    panel.winding().wire().orElseThrow(),
                    pieces,
                    panel.backing()
                            .map(board ->
                                    new Piece(panel.name() + "/backing-board", board, Solid.of(board), List.of()))));
        }
        return new Build(coil, mill, analysis.join(), List.copyOf(parts), piece(job.coupon(), coupon), job, Map.of());
    }

    private static Piece piece(Setup setup, Sheet sheet) {
        return new Piece(setup.piece().path(), sheet, Solid.of(sheet), setup.programs());
    }

    /** The same build, with a CAD kernel's solids for each part's sheets. */
    public Build modelledBy(Function<Part, List<Model>> kernel) {
        return new Build(
                coil,
                mill,
                analysis,
                parts,
                coupon,
                job,
                parts.stream().collect(Collectors.toUnmodifiableMap(Part::name, kernel)));
    }

    /** The kernel's solid for a piece, if there is one. */
    public Optional<Model> modelOf(Piece piece) {
        return Optional.ofNullable(models.get(piece.path.split("/", 2)[0]))
                .filter(unused -> piece.sheet.number() > 0)
                .map(each -> each.get(piece.sheet.number() - 1));
    }

    public CoilSpec spec() {
        return coil.spec();
    }

    public Design design() {
        return coil.design();
    }

    public Part partOf(Mounting mounting) {
        return parts.get(mounting.placement().winding());
    }

    /** How many panels of a kind the coil needs. */
    public int copies(Part part) {
        return (int) coil.mountings().stream()
                .filter(mounting -> partOf(mounting).name.equals(part.name))
                .count();
    }

    /** The coupon, every sheet, and the backing boards. */
    @Internal
    public List<Piece> allPieces() {
        return Stream.concat(
                        Stream.of(coupon),
                        parts.stream().flatMap(part -> Stream.concat(part.pieces.stream(), part.backing.stream())))
                .toList();
    }

    /** The time on the mill for one panel of a kind. */
    public double minutes(Part part) {
        return part.pieces.stream().mapToDouble(Piece::minutes).sum();
    }
}
