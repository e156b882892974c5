package org.coilmill.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Refusal;
import org.coilmill.table.TextFile;
import org.coilmill.table.Unit;

/** Reads the copper of one Gerber file, with or without X2's attributes. An aperture counts as round, with its first size. */
public final class GerberReader {
    private static final Pattern FORMAT = Pattern.compile("FS([LTD]?)([AI])X(\\d)(\\d)Y.*");
    private static final Pattern APERTURE = Pattern.compile("ADD(\\d{1,9})[^,]*(?:,\\s*(\\d*\\.?\\d+))?.*");
    private static final Pattern WORDS = Pattern.compile("(?!G0?4(?!\\d)|G7[01]$)[GDXYIJ][-+\\d]");
    private static final Pattern WORD = Pattern.compile("([A-Z])([-+]?\\d{1,15})");

    private final CopperDrawing copper = new CopperDrawing();
    private final TextFile file;
    private final Map<Long, Double> apertures = new HashMap<>();
    private final List<Vec2> region = new ArrayList<>();
    private String layer;
    private int row = 1;
    private double unit = Double.NaN;
    private int decimals = -1;

    /** For the old format that leaves off trailing zeros: how many digits a number has. */
    private int padded;

    private double width;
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

    /** Its layer is named as in KiCad, if the file says which it is; and else after the file. */
    public static CopperDrawing read(TextFile file) {
        GerberReader reader = new GerberReader(file, file.name().replaceFirst("(?s).*[/\\\\]", ""));
        for (String command : reader.file.text().split("\\*", -1)) {
            reader.row += (int) command.chars().filter(each -> each == '\n').count();
            String bare = command.replace("%", "").replace("\n", "").strip();
            if (bare.equals("M02") || bare.equals("M2")) {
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
        return new Refusal(file.at(row), problem + "; export the layer again, as Gerber RS-274X or X2");
    }

    private void configure(String command) {
        Matcher format = FORMAT.matcher(command);
        Matcher aperture = APERTURE.matcher(command);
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
                throw refused("its coordinates are relative");
            }
            decimals = Integer.parseInt(format.group(4));
            padded = format.group(1).equals("T") ? decimals + Integer.parseInt(format.group(3)) : 0;
        } else if (aperture.matches()) {
            apertures.put(
                    Long.valueOf(aperture.group(1)),
                    aperture.group(2) == null ? 0 : Double.parseDouble(aperture.group(2)));
        } else if (command.matches("MO(MM|IN)|G7[01]")) {
            unit = command.matches("MOMM|G71") ? 1 : Unit.INCH.millimetres();
        } else if (command.startsWith("LP")) {
            dark = command.equals("LPD") && !layer.isEmpty();
            if (command.equals("LPC")) {
                copper.unread().add("cleared area at line " + row);
            }
        } else if (command.matches("SRX(?!1Y1I).*|AB.+")) {
            throw refused("it repeats a block, which is not read");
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
                    width = code < 10 ? width : apertures.getOrDefault(code, 0.0);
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
            copper.spots().add(new CopperDrawing.Spot(Optional.of(layer), to, unit * width, row));
        } else if (action == 1 && dark) {
            for (Arc arc : arcs(to, arm)) {
                if (filling) {
                    region.addAll(Curve.of(arc).points(0.01));
                } else {
                    copper.traces().add(new CopperDrawing.Trace(layer, arc, unit * width, row));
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
