package org.coilmill.boards.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.coilmill.boards.copper.Board;
import org.coilmill.boards.copper.Via;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.export.Output;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.BoardStack;
import org.coilmill.verify.CopperCheck;
import org.coilmill.verify.Fault;

/** The files of one board: KiCad's, those that a fab takes, and the zip of those. */
public final class FabFiles {
    private FabFiles() {}

    /** The board's rules for the report, with the coil's own layers. */
    public static Manifest.Stack stack(BoardStack stack) {
        Map<String, Double> layers = new LinkedHashMap<>();
        stack.ownLayers().forEach(layer -> layers.put(stack.name(layer), stack.height(layer)));
        Map<String, Double> coppers = new LinkedHashMap<>();
        IntStream.range(0, stack.allLayers())
                .forEach(layer ->
                        coppers.put(stack.name(layer), 1000 * stack.laminate().copper(layer)));
        return new Manifest.Stack(
                1000 * stack.copper(),
                stack.gap(),
                stack.minTrack(),
                stack.thickness(),
                stack.via().drill(),
                layers,
                coppers,
                stack.fab().name());
    }

    /** Writes a board's files to memory alone, and follows the copper in them. */
    public static List<Fault> faults(Board board, List<Vec3> wire) {
        Map<String, String> files = forFab(board);
        files.put(names(board).kicad(), Kicad.of(board).toString());
        return CopperCheck.of(
                stack(board.stack()), names(board), wire, path -> new TextFile(path, requireNonNull(files.get(path))));
    }

    public static Manifest.BoardFiles names(Board board) {
        Map<String, String> gerbers = new LinkedHashMap<>();
        Stream.concat(
                        IntStream.range(0, board.stack().allLayers()).mapToObj(board.stack()::name),
                        Stream.of("F.Mask", "B.Mask", "F.SilkS", "B.SilkS", "Edge.Cuts"))
                .forEach(layer -> gerbers.put(layer, board.path() + "-" + layer.replace('.', '_') + ".gbr"));
        return new Manifest.BoardFiles(
                board.path() + ".kicad_pcb",
                gerbers,
                board.vias().isEmpty() ? null : board.path() + "-PTH.drl",
                board.holes().isEmpty() ? null : board.path() + "-NPTH.drl",
                board.path() + "-job.gbrjob",
                board.path() + ".zip",
                board.shape().bounds());
    }

    public static void write(Board board, Output output) throws IOException {
        Manifest.BoardFiles names = names(board);
        output.write(names.kicad(), Kicad.of(board));
        output.write(board.path() + ".kicad_pro", Kicad.project(board.stack()));
        try (ZipOutputStream zip = new ZipOutputStream(output.open(names.zip()))) {
            for (Map.Entry<String, String> file : forFab(board).entrySet()) {
                output.write(file.getKey(), file.getValue());
                ZipEntry entry = new ZipEntry(inZip(file.getKey()));
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
    }

    private static String inZip(String path) {
        return path.replace('/', '-');
    }

    /** The Gerber, job and drill files, by their paths. */
    private static Map<String, String> forFab(Board board) {
        Manifest.BoardFiles names = names(board);
        Map<String, String> files = new LinkedHashMap<>();
        Iterator<String> paths = names.gerbers().values().iterator();
        Map<String, Gerber> zipped = new LinkedHashMap<>();
        for (Gerber layer : layers(board)) {
            String path = paths.next();
            files.put(path, layer.text());
            zipped.put(inZip(path), layer);
        }
        files.put(requireNonNull(names.job()), JobFile.of(board, zipped));
        if (names.drill() != null) {
            files.put(
                    names.drill(),
                    excellon(
                            "Plated,1," + board.stack().allLayers() + ",PTH",
                            board.vias().keySet().stream()
                                    .flatMap(via -> via.holes().stream().map(hole -> hole.atHeight(via.drill())))));
        }
        if (names.unplatedDrill() != null) {
            files.put(
                    names.unplatedDrill(),
                    excellon(
                            "NonPlated,1," + board.stack().allLayers() + ",NPTH",
                            board.holes().stream().map(hole -> hole.centre().atHeight(hole.width()))));
        }
        return files;
    }

    /** The board's Gerber layers, in the order of their names. */
    private static List<Gerber> layers(Board board) {
        int last = board.stack().allLayers() - 1;
        List<Gerber> layers = new ArrayList<>(IntStream.rangeClosed(0, last)
                .mapToObj(layer -> copper(board, layer, layer == 0 ? "Top" : layer == last ? "Bot" : "Inr"))
                .toList());
        for (int layer : new int[] {0, last}) {
            Gerber mask = new Gerber(layer == 0 ? "Soldermask,Top" : "Soldermask,Bot");
            board.vias().keySet().stream()
                    .filter(Via::isSoldered)
                    .forEach(pad -> mask.flash("", 2 * pad.radius(), pad.centre()));
            board.holes().forEach(hole -> mask.flash("", hole.width(), hole.centre()));
            board.pads().stream().filter(pad -> pad.layer() == layer).forEach(pad -> mask.fill(pad.copper()));
            layers.add(mask);
        }
        for (boolean front : new boolean[] {true, false}) {
            Gerber silk = new Gerber(front ? "Legend,Top" : "Legend,Bot");
            board.legends().stream()
                    .filter(legend -> legend.front() == front)
                    .forEach(legend -> legend.strokes()
                            .forEach(stroke -> stroke.arcs().forEach(arc -> silk.draw("", legend.pen(), arc))));
            layers.add(silk);
        }
        Gerber profile = new Gerber("Profile,NP");
        board.edges().forEach(edge -> edge.arcs().forEach(arc -> profile.draw("Profile", 0.05, arc)));
        layers.add(profile);
        return layers;
    }

    private static Gerber copper(Board board, int layer, String side) {
        Gerber copper = new Gerber("Copper,L" + (layer + 1) + "," + side);
        board.tracks().stream()
                .filter(track -> track.layer() == layer)
                .forEach(track -> copper.draw("Conductor", track.width(), track.line()));
        board.vias()
                .keySet()
                .forEach(via -> via.holes()
                        .forEach(hole -> copper.flash(
                                via.isSoldered() ? "ComponentPad" : "ViaPad",
                                via.isSoldered()
                                        ? 2 * via.radius()
                                        : board.stack().via().pad(),
                                hole)));
        board.pads().stream().filter(pad -> pad.layer() == layer).forEach(pad -> copper.fill(pad.copper()));
        return copper;
    }

    /** Each hole has its diameter as its height. */
    private static String excellon(String function, Stream<Vec3> holes) {
        StringBuilder tools = new StringBuilder("M48\n; #@! TF.FileFunction," + function + "\nFMAT,2\nMETRIC\n");
        StringBuilder places = new StringBuilder("%\nG90\nG05\n");
        int number = 0;
        for (List<Vec3> alike : holes.collect(Collectors.groupingBy(Vec3::z, TreeMap::new, Collectors.toList()))
                .values()) {
            tools.append("T" + ++number + "C" + Decimals.fixed(alike.get(0).z(), 3) + "\n");
            places.append("T" + number + "\n");
            alike.forEach(hole ->
                    places.append("X" + Decimals.fixed(hole.x(), 3) + "Y" + Decimals.fixed(hole.y(), 3) + "\n"));
        }
        return tools.append(places).append("M30\n").toString();
    }
}
