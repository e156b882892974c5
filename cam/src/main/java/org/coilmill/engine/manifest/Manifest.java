package org.coilmill.engine.manifest;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilmill.field.shield.Shield;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.route.Clearances;
import org.coilmill.spec.Control;
import org.coilmill.spec.MillSpec;
import org.jspecify.annotations.Nullable;

/**
 * What {@code report.json} holds. A component's name in snake case is its key, and ends in its unit.
 * @param geometryId of the sheets; the first release wrote none
 * @param field only for a pair
 * @param stock the sheets and the tools to buy; releases before 0.3.0 wrote none
 */
public record Manifest(
        int format,
        String name,
        @Nullable String geometryId,
        Groove groove,
        Wire wire,
        Machine machine,
        List<Tool> tools,
        @Nullable Walls shield,
        @Nullable Field field,
        List<String> notes,
        Electrical electrical,
        List<Finding> warnings,
        List<Panel> panels,
        Piece coupon,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Item> stock) {
    /** It is raised only when an earlier reader would misread a new file. */
    public static final int FORMAT = 1;

    public static final String FILE = "report.json";

    /** All of them, those that only probe included. */
    public Stream<String> programs() {
        return Stream.concat(
                        Stream.of(coupon),
                        panels.stream()
                                .flatMap(panel -> Stream.concat(panel.sheets.stream(), panel.boardTiles.stream()))
                                .map(Sheet::piece))
                .flatMap(piece -> Stream.concat(piece.programs().stream(), Stream.ofNullable(piece.probeGcode)));
    }

    /** The same manifest, with everything that depends on the machine replaced. */
    Manifest with(
            String id,
            Machine mill,
            List<Tool> kit,
            List<Finding> found,
            List<Panel> parts,
            Piece test,
            List<Item> bought) {
        return new Manifest(
                format,
                name,
                id,
                groove,
                wire,
                mill,
                kit,
                shield,
                field,
                notes,
                electrical,
                found,
                parts,
                test,
                bought);
    }

    /** What a folder holds for a coil of circuit boards, in place of all that is milled. */
    public record CircuitBoard(
            int format,
            String name,
            String process,
            Stack board,
            @Nullable Walls shield,
            @Nullable Field field,
            List<String> notes,
            Electrical electrical,
            List<Finding> warnings,
            List<BoardPanel> panels) {
        public static final String PROCESS = "board";
    }

    /** A board's rules and layers, with each layer's height in the panel's frame. */
    public record Stack(
            double copperUm,
            double gapMm,
            double minTrackMm,
            double thicknessMm,
            double viaDrillMm,
            Map<String, Double> layers,
            @Nullable Map<String, Double> layerCopperUm,
            @Nullable String fab) {}

    /** It has no sheets. */
    public record BoardPanel(
            String name,
            String wire,
            double wireLengthM,
            int loops,
            String step,
            int currentSign,
            Frame toRig,
            List<Sheet> sheets,
            List<BoardFiles> boards,
            @Nullable Integer joints,
            @Nullable Double leastTrackMm,
            @Nullable Double leastGapMm) {}

    public record BoardFiles(
            String kicad,
            Map<String, String> gerbers,
            @Nullable String drill,
            @Nullable String unplatedDrill,
            @Nullable String job,
            String zip,
            Box boundsMm) {}

    /** What any folder holds, however its coil is made. */
    public record Common(
            @Nullable String process,
            @Nullable Walls shield,
            @Nullable Field field,
            Electrical electrical,
            List<Placed> panels) {}

    public record Placed(String name, String wire, int currentSign, Frame toRig) {}

    /** The turns are given only where a groove holds several. */
    public record Groove(
            double widthMm,
            double depthMm,
            double joinDepthMm,
            double minWallMm,
            @Nullable Integer turns) {
        public static Groove of(Clearances size) {
            return new Groove(
                    size.width(), size.depth(), size.joinDepth(), size.wall(), size.isBundled() ? size.turns() : null);
        }

        public int mostTurns() {
            return turns == null ? 1 : turns;
        }
    }

    public record Wire(double copperDiameterMm, double outerDiameterMm, double minBendRadiusMm) {
        public static Wire of(MillSpec mill) {
            return new Wire(
                    mill.copper(),
                    mill.clearances().wireDiameter(),
                    mill.clearances().bend());
        }
    }

    /**
     * The mill that the programs are for.
     *
     * @param homeZMm only where it is not zero
     * @param touchesOff present where Z0 is set for each tool, and no stored length applies
     */
    public record Machine(
            String name,
            Control.Dialect dialect,
            Control.Units units,
            String workOffset,
            @JsonProperty("max_program_kB") int maxProgramKb,
            double cornerRoundingMm,
            int maxRpm,
            double maxFeedMmMin,
            Vec3 travelMm,
            @JsonProperty("home_z_mm") @Nullable Double homeZMm,
            @Nullable Boolean touchesOff) {}

    public record Tool(
            int number,
            double diameterMm,
            Shape shape,
            String description,
            int rpm,
            double feedMmMin,
            double plungeMmMin,
            double maxStepDownMm,
            @Nullable Boolean airSpindle,
            @Nullable Double speederRatio) {
        public enum Shape {
            FLAT,
            DRILL
        }
    }

    /** All but the first two, and the field without a shield, only for a coil that was designed to a target. */
    public record Field(
            @JsonProperty("centre_uT_per_A") Vec3 centre,
            @JsonProperty("gradient_uT_per_Am") List<Vec3> gradient,
            @Nullable String target,
            @Nullable Double strength,
            @Nullable String strengthUnit,
            @Nullable Double deviationPercent,
            @Nullable Vec3 regionMm,

            @JsonProperty("deviation_along_y_percent") @Nullable
            Double deviationAlongYPercent,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Share> harmonics,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<AssemblyError> assembly,
            @Nullable MapFit map,
            @Nullable Variant freeSpace,
            @Nullable Variant opposed) {}

    /**
     * The same coil without its shield, or with one panel reversed.
     *
     * @param reversedPanel its name, for the latter
     */
    public record Variant(
            @JsonProperty("centre_uT_per_A") Vec3 centre,
            @JsonProperty("gradient_uT_per_Am") List<Vec3> gradient,
            @Nullable String target,
            @Nullable Double strength,
            @Nullable String strengthUnit,
            @Nullable Double deviationPercent,
            @Nullable String reversedPanel) {}

    /** A shield, with the keys of its shape. */
    public record Walls(
            Shield.Shape shape,
            @Nullable Vec3 sizeMm,
            @Nullable Double diameterMm,
            @Nullable Double lengthMm,
            @Nullable Double gapMm,
            @Nullable String axis,
            Vec3 centreMm) {
        public static Walls of(Shield shield) {
            return switch (shield.shape()) {
                case BOX -> new Walls(shield.shape(), shield.size(), null, null, null, null, shield.centre());
                case CYLINDER ->
                    new Walls(
                            shield.shape(),
                            null,
                            shield.diameter(),
                            shield.length(),
                            null,
                            shield.axisName(),
                            shield.centre());
                case POLES ->
                    new Walls(shield.shape(), null, null, null, shield.length(), shield.axisName(), shield.centre());
            };
        }

        /** The shield that these walls describe, or empty if they lack a size that their shape needs. */
        Optional<Shield> shield() {
            Optional<Vec3> along = Optional.ofNullable(axis)
                    .filter(name -> name.matches("[xyz]"))
                    .map(Vec3::axis);
            Optional<Shield> shield =
                    switch (shape) {
                        case BOX -> Optional.ofNullable(sizeMm).map(size -> Shield.box(size, centreMm));
                        case CYLINDER ->
                            along.flatMap(way -> diameterMm == null || lengthMm == null
                                    ? Optional.empty()
                                    : Optional.of(Shield.cylinder(diameterMm, lengthMm, way, centreMm)));
                        case POLES ->
                            along.flatMap(
                                    way -> Optional.ofNullable(gapMm).map(gap -> Shield.poles(gap, way, centreMm)));
                    };
            return shield.filter(each -> each.inset(centreMm) >= 0.5
                    && (shape == Shield.Shape.POLES || each.size().length() < 100 * each.inset(centreMm)));
        }
    }

    public record Share(String harmonic, double strength, String unit, double sharePercent) {}

    public record AssemblyError(String error, double strengthChangePercent, double deviationChangePercent) {}

    /** The rise is left out where the heat would run away. */
    public record Electrical(
            double resistanceOhm,
            @JsonProperty("inductance_mH") double inductance,
            double timeConstantMs,
            @JsonProperty("max_current_A") double maxCurrent,
            @JsonProperty("current_A") double current,
            @JsonProperty("voltage_V") double voltage,
            @JsonProperty("power_W") double power,
            @JsonProperty("continuous_current_A") double continuousCurrent,
            @JsonProperty("temperature_rise_K") @Nullable Double rise,
            @JsonProperty("peak_voltage_V") @Nullable Double peakVoltage) {}

    /** A map before and after the working current, which is run backwards where {@code reversed} says so. */
    public record MapFit(boolean reversed, MapSize before, MapSize after) {}

    public record MapSize(
            @JsonProperty("rms_uT") double rms,
            @JsonProperty("peak_to_peak_uT") double peakToPeak) {}

    public record Finding(
            String kind,
            String severity,
            @JsonProperty("x_mm") double x,
            @JsonProperty("y_mm") double y,
            String message) {}

    /** The tiles of the board have their places in its frame. */
    public record Panel(
            String name,
            String wire,
            double wireLengthM,
            int loops,
            double movedMm,
            String step,
            int currentSign,
            Frame toRig,
            @Nullable Piece backingBoard,
            List<Sheet> sheets,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Sheet> boardTiles,
            @Nullable Integer cutters) {
        Panel with(List<Sheet> otherSheets, List<Sheet> tiles, int worn) {
            return new Panel(
                    name,
                    wire,
                    wireLengthM,
                    loops,
                    movedMm,
                    step,
                    currentSign,
                    toRig,
                    backingBoard,
                    otherSheets,
                    tiles,
                    worn);
        }
    }

    /**
     * A backing board's programs are those of its tiles.
     *
     * @param heights the table of the face that its programs follow
     */
    public record Piece(
            String step,
            String dxf,
            Vec3 sizeMm,
            double volumeMm3,
            @Nullable String gcode,
            @Nullable Long minutes,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> moreGcode,
            @Nullable String probeGcode,
            @Nullable String probeGrid,
            @Nullable String heights) {
        public Piece(String step, String dxf, Vec3 sizeMm, double volumeMm3) {
            this(step, dxf, sizeMm, volumeMm3, null, null, List.of(), null, null, null);
        }

        /** The program files, in running order. */
        public List<String> programs() {
            return Stream.concat(Stream.ofNullable(gcode), moreGcode.stream()).toList();
        }
    }

    /**
     * Its places are in the panel's frame.
     * @param slugTabHeightMm only where tabs hold the slug of a window
     * @param outlineMm only for one that is no rectangle
     * @param precut for a blank, how many of the first cutouts are its own
     */
    public record Sheet(
            @JsonUnwrapped Piece piece,
            @Nullable Double tabHeightMm,
            @Nullable Double slugTabHeightMm,
            @Nullable Box labelMm,
            boolean needsBonding,
            double thicknessMm,
            int rotationDeg,
            Box boundsMm,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Vec2> outlineMm,
            Vec2 originMm,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<List<Vec2>> cutouts,
            @Nullable Integer precut,
            List<Hole> holes) {
        Sheet with(Piece other, @Nullable Double tabs, @Nullable Double slugTabs) {
            return new Sheet(
                    other,
                    tabs,
                    slugTabs,
                    labelMm,
                    needsBonding,
                    thicknessMm,
                    rotationDeg,
                    boundsMm,
                    outlineMm,
                    originMm,
                    cutouts,
                    precut,
                    holes);
        }

        /** A point of the panel in the sheet's frame. */
        public Vec2 local(Vec2 point) {
            Pose axes = new Pose(originMm, Vec2.polar(1, Math.toRadians(rotationDeg)));
            return new Vec2(axes.along(point), axes.across(point));
        }
    }

    public record Hole(
            @JsonProperty("x_mm") double x,
            @JsonProperty("y_mm") double y,
            double diameterMm,
            double headMm,
            String kind) {}
}
