package org.coilmill.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Vec3;
import org.coilmill.input.BadInput;
import org.coilmill.milling.sheets.Heights;
import org.coilmill.milling.sheets.MachineWarnings;
import org.coilmill.milling.sheets.SheetDrawing;
import org.coilmill.panel.Groove;
import org.coilmill.reading.drawing.DxfLayers;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The outcome of simulating every program in an output folder, or of following its boards' copper.
 *
 * @param faults for each sheet, those of the text before the cuts that may follow from them; a fault that repeats is given at its first few lines only
 */
public record Verification(int programs, List<Fault> faults) {
    @Internal
    public Verification {}

    private static final int MEGABYTES = 200;
    private static final int MOST_OF_A_KIND = 5;

    /**
     * Reads the folder as it is now.
     *
     * @throws BadInput if it is not an output folder, or a file that it should hold cannot be read
     */
    public static Verification of(Path folder) {
        return BadInput.guarding(() -> of(BuiltCoil.read(folder)));
    }

    @Internal
    public static Verification of(BuiltCoil coil) {
        if (coil.printed().isPresent()) {
            return new Verification(0, CopperCheck.of(coil, coil.printed().get()));
        }
        Shop shop = Shop.of(coil.report());
        Map<Manifest.Sheet, BuiltCoil.Panel> sheets = new LinkedHashMap<>();
        IntStream.range(0, coil.panels().size())
                .forEach(i -> coil.report()
                        .panels()
                        .get(i)
                        .sheets()
                        .forEach(
                                sheet -> sheets.putIfAbsent(sheet, coil.panels().get(i))));
        if (sheets.isEmpty()) {
            throw new Refusal(
                    coil.folder().resolve(Manifest.FILE).toString(), "it lists no sheets. Build the coil again");
        }
        Map<Manifest.Sheet, List<Vec3>> wires = new LinkedHashMap<>();
        sheets.forEach((sheet, panel) -> wires.put(sheet, panel.wire()));
        coil.report().panels().forEach(panel -> panel.boardTiles().forEach(tile -> wires.put(tile, List.of())));
        List<Verification> each = new ArrayList<>(List.copyOf(wires.entrySet()).parallelStream()
                .map(entry -> of(
                        coil,
                        shop,
                        entry.getKey().piece(),
                        Optional.of(new ExpectedCuts(
                                coil.report(), entry.getValue(), entry.getKey(), drawn(coil, entry.getKey())))))
                .toList());
        each.add(of(coil, shop, coil.report().coupon(), Optional.empty()));
        return new Verification(
                each.stream().mapToInt(Verification::programs).sum(),
                each.stream().flatMap(one -> one.faults.stream()).toList());
    }

    private static List<Groove> drawn(BuiltCoil coil, Manifest.Sheet sheet) {
        return coil.report().groove().mostTurns() > 1
                ? SheetDrawing.grooves(DxfLayers.read(coil.file(sheet.piece().dxf())))
                : List.of();
    }

    /** What is doubtful in the machine's profile. The programs follow that, so their simulation does not show it. */
    @Internal
    public static List<String> warnings(BuiltCoil coil) {
        return coil.report().warnings().stream()
                .filter(warning -> MachineWarnings.covers(warning.kind()))
                .map(Manifest.Finding::message)
                .toList();
    }

    /** What looks like a program in the folder but is not one of the build's, such as an edited copy. */
    @Internal
    public static List<Path> unread(BuiltCoil coil) {
        List<Path> read = coil.report().programs().map(coil::file).toList();
        return Stream.concat(Stream.of(coil.folder()), within(coil.folder()))
                .flatMap(Verification::within)
                .filter(file -> file.toString().matches("(?i).*\\.(nc|ngc|cnc|tap|gcode)") && !read.contains(file))
                .toList();
    }

    /** What a folder holds. There is nothing for a file, or for a folder that cannot be read. */
    private static Stream<Path> within(Path folder) {
        return Stream.ofNullable(folder.toAbsolutePath().toFile().list())
                .flatMap(Arrays::stream)
                .sorted()
                .map(folder::resolve);
    }

    /** The coupon has no wire, so only its moves are judged. */
    private static Verification of(BuiltCoil coil, Shop shop, Manifest.Piece piece, Optional<ExpectedCuts> expected) {
        List<String> names = piece.programs();
        List<Fault> faults = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        Consumer<Fault> found = fault -> {
            if (counts.merge(fault.file() + fault.kind(), 1, Integer::sum) <= MOST_OF_A_KIND) {
                faults.add(fault);
            }
        };
        List<Motion> motions = new ArrayList<>();
        Optional<Heights> face = expected.flatMap(each -> coil.heights(piece, each.stock));
        String workOffset = "";
        for (String name : names) {
            if (Files.exists(coil.file(name))) {
                Interpreter.Run run = Interpreter.run(
                        new TextFile(
                                name, TextFile.read(coil.file(name), MEGABYTES).text()),
                        shop,
                        workOffset,
                        found);
                motions.addAll(face.map(heights -> run.motions().stream()
                                .flatMap(motion -> motion.under(heights))
                                .toList())
                        .orElse(run.motions()));
                workOffset = run.workOffset();
            } else {
                found.accept(new Fault(name, 1, "missing", "the program is not in the folder"));
            }
        }
        Cuts cuts = new Cuts(motions);
        Hazards hazards = new Hazards(motions, cuts, found);
        hazards.checkTravel(shop);
        hazards.checkDepths(expected.map(each -> each.stock).orElse(Box.centred(1e4, 1e4)));
        expected.ifPresent(each -> {
            hazards.checkStrayCuts(each);
            new Omissions(names.isEmpty() ? Manifest.FILE : names.get(0), cuts, each, found).check();
        });
        return new Verification(names.size(), faults);
    }
}
