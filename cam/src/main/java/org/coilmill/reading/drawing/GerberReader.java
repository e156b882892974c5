package org.coilmill.reading.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Work;
import org.coilmill.reading.table.TextFile;
import org.coilmill.reading.table.Unit;
import org.coilmill.spec.Refusal;

/** Reads the copper of one Gerber file, with or without X2's attributes. A track is drawn with a round aperture. */
public final class GerberReader {
    private static final Pattern FORMAT = Pattern.compile("FS([LTD]?)([AI])X(\\d)(\\d)Y.*");
    private static final Pattern APERTURE =
            Pattern.compile("ADD(\\d{1,9})[^,]*(?:,\\s*(\\d*\\.?\\d+)(?:X(\\d*\\.?\\d+))?)?.*");
    private static final Pattern REPEAT = Pattern.compile(
            "SR(?:X(\\d{1,3}))?(?:Y(\\d{1,3}))?(?:I(-?\\d{0,6}\\.?\\d+)\\.?)?(?:J(-?\\d{0,6}\\.?\\d+)\\.?)?");
    private static final Pattern END = Pattern.compile("\\*");

    /** Old commands that move the whole image, and the forms of them that change nothing. */
    private static final Pattern TRANSFORM = Pattern.compile("(MI|SF|OF)[AB].*|IR\\d+|ASA[XY]B[XY]|IP(POS|NEG)");

    private static final Pattern IDENTITY =
            Pattern.compile("(MI|OF)([AB][-+]?0*\\.?0*){1,2}|SF([AB]0*1\\.?0*){1,2}|IR0+|ASAXBY|IPPOS");

    /** The function is X2's attribute, such as ViaPad, or else empty. */
    private record Aperture(double least, double greatest, String function) {
        static final Aperture NONE = new Aperture(0, 0, "");
    }

    private static final Pattern WORDS = Pattern.compile("(?!G0?4(?!\\d)|G7[01]$)[GDXYIJ][-+\\d]");
    private static final Pattern WORD = Pattern.compile("([A-Z])([-+]?\\d{1,15})");

    private final CopperDrawing copper = new CopperDrawing();
    private final TextFile file;
    private final Map<Long, Aperture> apertures = new HashMap<>();
    private final List<Vec2> region = new ArrayList<>();
    private String layer;
    private int row = 1;
    private double unit = Double.NaN;
    private int decimals = -1;

    /** How many digits a number has, in the old format that leaves off trailing zeros. */
    private int padded;

    private Aperture aperture = Aperture.NONE;
    private String function = "";
    private String net = "";

    /** Where the open block of step and repeat is to be copied to, and how much was drawn before it. */
    private List<Vec2> steps = List.of();

    private int tracesBefore;
    private int spotsBefore;
    private long mode = 1;
    private long action = 2;
    private boolean quadrants;
    private boolean filling;
    private boolean dark = true;
    private Vec2 at = Vec2.ZERO;

    private GerberReader(TextFile file, String layer) {
        this.file = file;
        this.layer = layer;
    }

    /** Its layer is named as in KiCad if its attributes say which it is, and otherwise after the file. */
    public static CopperDrawing read(TextFile file) {
        CopperDrawing.requireFew(file, END, 3);
        GerberReader reader = new GerberReader(file, file.name().replaceFirst("(?s).*[/\\\\]", ""));
        for (String command : reader.file.text().split("\\*", -1)) {
            Work.checkpoint();
            reader.row += (int) command.chars().filter(each -> each == '\n').count();
            String bare = command.replace("%", "").replace("\n", "").strip();
            if (bare.equals("M02") || bare.equals("M2")) {
                reader.repeat("SR");
                return reader.copper;
            }
            if (WORDS.matcher(bare).lookingAt()) {
                reader.words(bare);
            } else {
                reader.configure(bare);
            }
        }
        throw reader.refused("the file stops before its M02");
    }

    private Refusal refused(String problem) {
        return new Refusal(file.at(row), problem + ". Export the layer again, as Gerber RS-274X or X2");
    }

    private void configure(String command) {
        Matcher format = FORMAT.matcher(command);
        Matcher defined = APERTURE.matcher(command);
        if (command.startsWith("TF.FileFunction,")) {
            String[] parts = command.split(",", -1);
            dark = parts.length > 3 && parts[1].equalsIgnoreCase("Copper");
            layer = !dark
                    ? ""
                    : parts[3].startsWith("Top")
                            ? "F.Cu"
                            : parts[3].startsWith("Bot")
                                    ? "B.Cu"
                                    : "In" + (int) (Decimals.parse(parts[2].replace("L", ""), '.') - 1) + ".Cu";
        } else if (format.matches()) {
            if (format.group(2).equals("I")) {
                throw unsupported("The format FS makes the coordinates relative");
            }
            decimals = Integer.parseInt(format.group(4));
            padded = format.group(1).equals("T") ? decimals + Integer.parseInt(format.group(3)) : 0;
        } else if (defined.matches()) {
            double first = defined.group(2) == null ? 0 : Double.parseDouble(defined.group(2));
            // Only a rectangle and an oval have a second side. A circle's second number is its hole.
            double second = defined.group(3) != null && command.matches("ADD\\d+[RO],.*")
                    ? Double.parseDouble(defined.group(3))
                    : first;
            apertures.put(
                    Long.valueOf(defined.group(1)),
                    new Aperture(Math.min(first, second), Math.max(first, second), function));
        } else if (command.matches("T[AOD].*")) {
            attribute(command);
        } else if (TRANSFORM.matcher(command).matches()
                && !IDENTITY.matcher(command).matches()) {
            throw unsupported("The command " + command.substring(0, 2) + " moves, scales or inverts the whole image");
        } else if (command.matches("MO(MM|IN)|G7[01]")) {
            unit = command.matches("MOMM|G71") ? 1 : Unit.INCH.millimetres();
        } else if (command.startsWith("LP")) {
            dark = command.equals("LPD") && !layer.isEmpty();
            if (command.equals("LPC")) {
                copper.unread().add("cleared area at line " + row);
            }
        } else if (command.startsWith("SR")) {
            repeat(command);
        } else if (command.matches("AB.+")) {
            throw unsupported("The command AB defines a block aperture");
        }
    }

    /** Ends any block of step and repeat, with a copy of it at each step, and starts the next. */
    private void repeat(String command) {
        List<CopperDrawing.Trace> traces = List.copyOf(
                copper.traces().subList(tracesBefore, copper.traces().size()));
        List<CopperDrawing.Spot> spots =
                List.copyOf(copper.spots().subList(spotsBefore, copper.spots().size()));
        if (copper.traces().size() + (long) steps.size() * (traces.size() + spots.size()) > CopperDrawing.MOST_TRACKS) {
            throw CopperDrawing.tooMany(file.name());
        }
        for (Vec2 step : steps) {
            traces.forEach(trace -> copper.traces().add(trace.moved(step)));
            spots.forEach(spot -> copper.spots().add(spot.moved(step)));
        }
        tracesBefore = copper.traces().size();
        spotsBefore = copper.spots().size();
        Matcher grid = REPEAT.matcher(command);
        if (!grid.matches()) {
            throw refused("the command SR is malformed, or has more than 999 steps");
        }
        IntToDoubleFunction given = group -> grid.group(group) == null ? 0 : Double.parseDouble(grid.group(group));
        int columns = (int) Math.max(1, given.applyAsDouble(1));
        steps = IntStream.range(1, columns * (int) Math.max(1, given.applyAsDouble(2)))
                .mapToObj(k -> new Vec2(
                                (k % columns) * given.applyAsDouble(3),
                                Math.floorDiv(k, columns) * given.applyAsDouble(4))
                        .times(unit))
                .toList();
    }

    private Refusal unsupported(String cause) {
        return new Refusal(
                file.at(row),
                cause
                        + ", and coilmill does not follow that. Plot the layer again with that option off, so that the file has every track in its true place");
    }

    private void attribute(String command) {
        String[] parts = command.split(",", -1);
        if (parts[0].equals("TA.AperFunction") || command.matches("TD(\\.AperFunction)?")) {
            function = parts.length > 1 ? parts[1] : "";
        }
        if (parts[0].equals("TO.N") || command.matches("TD(\\.N)?")) {
            net = parts.length > 1 ? parts[1] : "";
        }
    }

    private void words(String command) {
        Vec2 to = at;
        Vec2 arm = Vec2.ZERO;
        boolean acts = false;
        for (Matcher word = WORD.matcher(command); word.find(); ) {
            String digits = word.group(2);
            long code = Long.parseLong(digits);
            char letter = command.charAt(word.start());
            acts |= letter != 'G' && (letter != 'D' || code < 10);
            switch (letter) {
                case 'X' -> to = new Vec2(length(digits), to.y());
                case 'Y' -> to = new Vec2(to.x(), length(digits));
                case 'I' -> arm = new Vec2(length(digits), arm.y());
                case 'J' -> arm = new Vec2(arm.x(), length(digits));
                case 'D' -> {
                    action = code < 10 ? code : action;
                    aperture = code < 10 ? aperture : apertures.getOrDefault(code, Aperture.NONE);
                }
                case 'G' -> prepare(code);
                default -> {}
            }
        }
        if (acts) {
            act(to, arm);
            at = to;
        }
    }

    private void prepare(long code) {
        if (code == 91) {
            throw unsupported("The command G91 makes the coordinates relative");
        }
        mode = code >= 1 && code <= 3 ? code : mode;
        quadrants = code == 74 || (quadrants && code != 75);
        if (code == 36 || code == 37) {
            closeRegion();
            filling = code == 36;
        }
    }

    private double length(String digits) {
        if (decimals < 0 || Double.isNaN(unit)) {
            throw refused("a coordinate comes before the format and the unit");
        }
        int written = digits.length() - (Character.isDigit(digits.charAt(0)) ? 0 : 1);
        double length = unit * Long.parseLong(digits) * Math.pow(10, Math.max(0, padded - written) - decimals);
        if (Math.abs(length) > 1e6) {
            throw refused("a coordinate is absurdly large");
        }
        return length;
    }

    private void act(Vec2 to, Vec2 arm) {
        if (action == 2) {
            closeRegion();
        } else if (action == 3 && dark) {
            CopperDrawing.Spot.Kind kind =
                    switch (aperture.function) {
                        case "ViaPad" -> CopperDrawing.Spot.Kind.VIA;
                        case "SMDPad", "ConnectorPad", "TestPad" -> CopperDrawing.Spot.Kind.SURFACE;
                        default -> CopperDrawing.Spot.Kind.HOLE;
                    };
            copper.spots()
                    .add(new CopperDrawing.Spot(
                            kind, List.of(layer), to, unit * aperture.least, unit * aperture.greatest, row));
        } else if (action == 1 && dark) {
            for (Arc arc : arcs(to, arm)) {
                if (filling) {
                    region.addAll(Curve.of(arc).points(0.01));
                } else if (!aperture.function.equals("Profile")) {
                    copper.traces().add(new CopperDrawing.Trace(layer, arc, unit * aperture.least, net, row));
                }
            }
        }
    }

    private void closeRegion() {
        if (region.size() > 2) {
            copper.fills().add(new CopperDrawing.Fill(layer, List.copyOf(region), row));
        }
        region.clear();
    }

    /** In the old mode of single quadrants, the centre's offsets have no sign. */
    private List<Arc> arcs(Vec2 to, Vec2 arm) {
        if (mode == 1 || arm.length() == 0 || (quadrants && to.equals(at))) {
            return to.distance(at) < 1e-7 ? List.of() : List.of(Arc.line(at, to));
        }
        int way = mode == 3 ? 1 : -1;
        ToDoubleFunction<Vec2> turn = centre -> {
            double angle = way * at.minus(centre).angleTo(to.minus(centre));
            return angle > 0 ? angle : angle + 2 * Math.PI;
        };
        Vec2 centre = !quadrants
                ? at.plus(arm)
                : Stream.of(arm, arm.times(-1), new Vec2(arm.x(), -arm.y()), new Vec2(-arm.x(), arm.y()))
                        .map(at::plus)
                        .min(Comparator.comparingDouble(each -> Math.abs(each.distance(to) - arm.length())
                                + (turn.applyAsDouble(each) > 1.6 ? 1e9 : 0)))
                        .orElseThrow();
        double sweep = way * turn.applyAsDouble(centre);
        Vec2 middle = centre.plus(at.minus(centre).rotated(sweep / 2));
        return Math.abs(sweep) < 3
                ? List.of(new Arc(at, to, sweep))
                : middle.distance(to) < 1e-7
                        ? List.of()
                        : List.of(new Arc(at, middle, sweep / 2), new Arc(middle, to, sweep / 2));
    }
}
