package org.coilmill.verify;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.input.BadInput;
import org.coilmill.input.BuiltCoil;
import org.coilmill.input.TextFile;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The outcome of simulating every program in an output folder.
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
        return of(BuiltCoil.read(folder));
    }

    @Internal
    public static Verification of(BuiltCoil coil) {
        Shop shop = Shop.of(coil);
        Map<JsonNode, BuiltCoil.Panel> sheets = new LinkedHashMap<>();
        coil.panels().forEach(panel -> panel.entry().path("sheets").forEach(sheet -> sheets.putIfAbsent(sheet, panel)));
        if (sheets.isEmpty()) {
            throw new BadInput(
                    coil.folder().resolve(BuiltCoil.REPORT).toString(), "it lists no sheets; build the coil again");
        }
        List<Verification> each = new ArrayList<>(List.copyOf(sheets.entrySet()).parallelStream()
                .map(entry ->
                        of(coil, shop, entry.getKey(), Optional.of(new Intent(coil, entry.getValue(), entry.getKey()))))
                .toList());
        each.add(of(coil, shop, coil.report().path("coupon"), Optional.empty()));
        return new Verification(
                each.stream().mapToInt(Verification::programs).sum(),
                each.stream().flatMap(one -> one.faults.stream()).toList());
    }

    /** What looks like a program in the folder but is not one of the build's, such as an edited copy. */
    @Internal
    public static List<Path> unread(BuiltCoil coil) {
        List<Path> read = coil.report().findParents("gcode").stream()
                .flatMap(sheet -> programsOf(sheet).stream())
                .map(coil::file)
                .toList();
        return Stream.concat(Stream.of(coil.folder()), within(coil.folder()))
                .flatMap(Verification::within)
                .filter(file -> file.toString().matches("(?i).*\\.(nc|ngc|cnc|tap|gcode)") && !read.contains(file))
                .toList();
    }

    /** Empty for a file, or a folder that cannot be read. */
    private static Stream<Path> within(Path folder) {
        return Stream.ofNullable(folder.toAbsolutePath().toFile().list())
                .flatMap(Arrays::stream)
                .sorted()
                .map(folder::resolve);
    }

    private static List<JsonNode> programsOf(JsonNode sheet) {
        List<JsonNode> names = new ArrayList<>();
        Optional.ofNullable(sheet.get("gcode")).ifPresent(names::add);
        sheet.path("more_gcode").forEach(names::add);
        return names;
    }

    /** The coupon has no wire, so only its moves are judged. */
    private static Verification of(BuiltCoil coil, Shop shop, JsonNode sheet, Optional<Intent> intent) {
        List<JsonNode> names = programsOf(sheet);
        List<Fault> faults = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        Consumer<Fault> found = fault -> {
            if (counts.merge(fault.file() + fault.kind(), 1, Integer::sum) <= MOST_OF_A_KIND) {
                faults.add(fault);
            }
        };
        List<Motion> motions = new ArrayList<>();
        for (JsonNode name : names) {
            if (Files.exists(coil.file(name))) {
                motions.addAll(Interpreter.run(
                        new TextFile(
                                name.asText(),
                                TextFile.read(coil.file(name), MEGABYTES).text()),
                        shop,
                        found));
            } else {
                found.accept(new Fault(name.asText(), 1, "missing", "the program is not in the folder"));
            }
        }
        Cuts cuts = new Cuts(motions);
        Hazards hazards = new Hazards(motions, cuts, found);
        hazards.checkTravel(shop);
        hazards.checkDepths(intent.map(each -> each.stock).orElse(Box.centred(1e4, 1e4)));
        intent.ifPresent(each -> {
            hazards.checkStrayCuts(each);
            new Omissions(names.isEmpty() ? BuiltCoil.REPORT : names.get(0).asText(), cuts, each, found).check();
        });
        return new Verification(names.size(), faults);
    }
}
