package org.coilmill.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.coilmill.engine.FieldMap;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.Points;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "field",
        description = "Print the field of a built coil or rig as CSV, in the rig's frame.",
        footer = {
            "",
            "Examples:",
            "  coilmill field out/uniform-bz                       along y, across the region",
            "  coilmill field out/uniform-bz --along x --span 200 --step 5 --current 1.5",
            "  coilmill field out/uniform-bz --along zy --through 30,0,0 --step 10",
            "  coilmill field out/uniform-bz --from 0,0,0 --to 20,20,20",
            "  coilmill field out/uniform-bz --points probes.csv",
            "  coilmill field out/interferometer --each --points sensors.csv"
        })
final class FieldCommand extends Subcommand {
    private static final int MOST_POINTS = 100_000;

    @Parameters(
            paramLabel = "DIR",
            description =
                    "A folder that 'coilmill build' wrote. Or a KiCad file, a Gerber file, or a folder of Gerber layers.")
    private Path folder = Path.of("");

    @Option(
            names = {"--along", "--line", "--plane"},
            paramLabel = "AXES",
            description = "One axis for a line, or two for a plane (default: y).")
    private @Nullable String axes;

    @Option(
            names = "--through",
            paramLabel = "X,Y,Z",
            description = "The middle of that line or plane, in mm (default: the origin).")
    private String through = "0,0,0";

    @Option(
            names = "--span",
            paramLabel = "MM",
            description =
                    "The length of that line, or the side of that plane, in mm (default: the target region's, or 100).")
    private @Nullable Double span;

    @Option(names = "--from", paramLabel = "X,Y,Z", description = "The start of any other line, in mm.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "X,Y,Z", description = "Its end.")
    private @Nullable String to;

    @Option(
            names = "--step",
            paramLabel = "MM",
            description = "The distance between points, in mm (default: 60 steps on a line, 12 on a plane).")
    private @Nullable Double step;

    @Option(
            names = "--points",
            paramLabel = "FILE",
            description = "A table of x, y and z, and perhaps the sensors' nx, ny and nz.")
    private @Nullable Path table;

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description = "The variable or sheet that holds the points, in a .mat, .npz or .xlsx file.")
    private List<String> variables = new ArrayList<>();

    @Option(
            names = "--current",
            paramLabel = "[NAME=]A",
            description = "The current (default: one ampere). In a rig, repeat it with each coil's name.")
    private List<String> currents = new ArrayList<>();

    @Option(names = "--each", description = "Give each coil's field per ampere in columns of its own.")
    private boolean each;

    private List<Vec3> sensors = List.of();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Choose a board's coil, with contours.net or contours.near_mm.")
    private List<String> assignments = new ArrayList<>();

    @Override
    public Integer call() {
        if (Stream.of(axes, from, table).filter(Objects::nonNull).count() > 1 || (from == null) != (to == null)) {
            throw new Refusal("field", "choose one of --along, --from with --to, and --points");
        }
        if (!Stream.of(span, step).filter(Objects::nonNull).allMatch(size -> size > 0 && size < 1e7)) {
            throw new Refusal("field", "--span and --step must be positive");
        }
        Map<String, Double> amperes = amperes();
        FieldMap map = engine().field(folder, assignments, this::points);
        amperes.keySet().stream()
                .filter(name -> !name.isEmpty() && !map.coils().containsKey(name))
                .forEach(name -> {
                    throw new Refusal(
                            "--current",
                            map.coils().containsKey("")
                                    ? "This is one coil, so give its current with no name"
                                    : "There is no coil " + Refusal.quote(name) + ". The coils are "
                                            + String.join(", ", map.coils().keySet()));
                });
        if (each) {
            unused("with --each", "--current");
        } else if (amperes.isEmpty() && map.coils().size() > 1) {
            note("Every coil carries one ampere. For other currents, give --current NAME=A for each.");
        }
        double otherwise = amperes.getOrDefault("", amperes.isEmpty() ? 1.0 : 0.0);
        FieldTable csv = new FieldTable(map, sensors);
        out().print(each ? csv.each() : csv.summed(name -> amperes.getOrDefault(name, otherwise)));
        return Main.DONE;
    }

    /** The currents that were given, by the coil's name. A current with no name has the empty one. */
    private Map<String, Double> amperes() {
        Map<String, Double> amperes = new LinkedHashMap<>();
        for (String current : currents) {
            int equals = current.indexOf('=');
            double value = NumberUtils.toDouble(current.substring(equals + 1), Double.NaN);
            if (!(Math.abs(value) < 1e7)) {
                throw new Refusal(
                        "--current",
                        Refusal.quote(current) + " is not a current. Write it like 1.5, or like gx=1.5 in a rig");
            }
            amperes.put(current.substring(0, Math.max(0, equals)).strip(), value);
        }
        return amperes;
    }

    private List<Vec3> points(Optional<Vec3> region) {
        if (table != null) {
            Set<String> notes = new LinkedHashSet<>();
            Points.Sensors read = Points.sensors(table, variables, "--variable", 50, MOST_POINTS, notes::add);
            sensors = read.axes();
            notes.forEach(this::note);
            unused("with --points", "--through", "--span", "--step");
            return read.places();
        }
        unused("without --points", "--variable");
        if (from != null && to != null) {
            unused("with --from", "--through", "--span");
            return along(List.of(point("--from", from)), point("--to", to).minus(point("--from", from)), 60);
        }
        String letters = axes == null ? "y" : axes.toLowerCase(Locale.ROOT);
        if (!letters.matches("([xyz])((?!\\1)[xyz])?")) {
            throw new Refusal("--along", Refusal.quote(letters) + " is not one axis or two. Write it like y or zy");
        }
        List<Vec3> points = List.of(point("--through", through));
        for (int i = 0; i < letters.length(); i++) {
            int axis = letters.charAt(i) - 'x';
            Vec3 side = Vec3.AXES
                    .get(axis)
                    .times(
                            span != null
                                    ? span
                                    : region.map(Vec3.AXES.get(axis)::dot).orElse(100.0));
            points = along(
                    points.stream().map(point -> point.minus(side.times(0.5))).toList(),
                    side,
                    letters.length() == 1 ? 60 : 12);
        }
        return points;
    }

    private List<Vec3> along(List<Vec3> starts, Vec3 side, int usualSteps) {
        double share = step == null ? 1.0 / usualSteps : Math.min(2, step / side.length());
        double steps = Math.ceil(1 / share - 1e-9);
        if ((steps + 1) * starts.size() > MOST_POINTS) {
            throw new Refusal(
                    "--step", "that makes more than the limit of " + MOST_POINTS + " points. Take a longer step");
        }
        return starts.stream()
                .flatMap(start -> IntStream.rangeClosed(0, (int) steps)
                        .mapToObj(i -> start.plus(side.times(Math.min(1, i * share)))))
                .toList();
    }

    private static Vec3 point(String option, String text) {
        if (!text.matches("(\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)\\s*(,(?!$)|$)){3}")) {
            throw new Refusal(option, Refusal.quote(text) + " is not a point. Write it like 0,30,-12.5");
        }
        double[] values = Arrays.stream(text.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Vec3(values[0], values[1], values[2]);
    }
}
