package org.coilmill.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Every key of a design file, and so of a machine profile. */
enum Key {
    NAME("output.name"),

    WIDTH("panels.width_mm"),
    HEIGHT("panels.height_mm"),
    SEPARATION("panels.separation_mm"),
    MARGIN("panels.margin_mm"),
    BORDER("panels.border_mm"),
    THICKNESS("panels.thickness_mm"),
    BLANK("panels.blank"),
    BLANK_FACE("panels.blank_face"),
    BACKING("panels.backing_mm"),
    SHEETS("panels.sheets"),
    NORMAL("panels.normal"),
    WINDOWS("panels.windows"),

    FIELD("target.field"),
    HARMONIC("target.harmonic"),
    REGION_CENTRE("target.centre_mm"),
    REGION("target.region_mm"),
    MIN_FIELD("target.min_uT"),
    MIN_GRADIENT("target.min_uT_per_m"),
    MIN_ORDER_3("target.min_uT_per_m2"),
    MIN_ORDER_4("target.min_uT_per_m3"),
    MAX_DEVIATION("target.max_deviation_percent"),

    METHOD("design.method"),
    MODES("design.modes"),
    REGULARISATION("design.regularisation"),
    MAX_WIRE("design.max_wire_m"),
    MAX_INDUCTANCE("design.max_inductance_mH"),
    MAX_POWER("design.max_power_W"),

    CONTOUR_FILE("contours.file"),
    CONTOUR_UNITS("contours.units"),
    SCALE("contours.scale"),
    CENTRE("contours.centre"),
    LAYERS("contours.layers"),
    CLOSED("contours.closed"),
    MIN_LOOP("contours.min_loop_mm"),
    DIRECTION("contours.direction"),
    CLOCKWISE_LAYERS("contours.clockwise_layers"),
    ANTICLOCKWISE_LAYERS("contours.anticlockwise_layers"),
    SECOND_PANEL("contours.second_panel"),

    MAX_CURRENT("drive.max_current_A"),
    MAX_RISE("drive.max_temperature_rise_K"),

    GAUGE("wire.gauge_awg"),
    COPPER_DIAMETER("wire.copper_diameter_mm"),
    OUTER_DIAMETER("wire.outer_diameter_mm"),
    WIRE_RATING("wire.rating_A"),
    BEND_RADIUS("wire.min_bend_radius_mm"),

    GROOVE_WIDTH("groove.width_mm"),
    GROOVE_DEPTH("groove.depth_mm"),
    WALL("groove.min_wall_mm"),

    PROFILE("machine.profile"),
    MACHINE_NAME("machine.name"),
    DIALECT("machine.dialect"),
    UNITS("machine.units"),
    TRAVEL("machine.travel_mm"),
    MAX_RPM("machine.max_rpm"),
    MAX_FEED("machine.max_feed_mm_min"),
    RAPID("machine.rapid_mm_min"),
    WORK_OFFSET("machine.work_offset"),
    FIRST_PROGRAM("machine.first_program_number"),
    MAX_PROGRAM("machine.max_program_kB"),
    RESTART("machine.restart_every_min"),
    TOOL_CHANGE("machine.tool_change"),
    CHANGE_HEIGHT("machine.tool_change_height_mm"),
    RETRACT("machine.retract"),
    SPIN_UP("machine.spin_up_s"),
    COOLANT("machine.coolant"),
    AIR_CODES("machine.air_codes"),
    FLOOD_CODES("machine.flood_codes"),
    WORKHOLDING("machine.workholding"),
    BREAKTHROUGH("machine.breakthrough_mm"),
    CUT_OUTLINE("machine.cut_outline"),
    STOCK_MARGIN("machine.stock_margin_mm"),
    TAB_WIDTH("machine.tab_width_mm"),
    TAB_HEIGHT("machine.tab_height_mm"),
    TAB_SPACING("machine.tab_spacing_mm"),
    CORNER_ROUNDING("machine.corner_rounding_mm"),
    CLEARANCE("machine.clearance_mm"),
    CUTTER_NUMBER("machine.cutter_tool_number"),
    CUTTER_DIAMETER("machine.cutter_diameter_mm"),
    CUTTER_FLUTES("machine.cutter_flutes"),
    FLUTE_LENGTH("machine.cutter_flute_length_mm"),
    CUTTER_RPM("machine.cutter_rpm"),
    CHIP_LOAD("machine.chip_load_mm"),
    STEP_DOWN("machine.step_down_mm"),
    RAMP_ANGLE("machine.ramp_angle_deg"),
    PLUNGE("machine.plunge_feed_percent"),
    OUTLINER_NUMBER("machine.outliner_tool_number"),
    OUTLINER_DIAMETER("machine.outliner_diameter_mm"),
    OUTLINER_FLUTES("machine.outliner_flutes"),
    OUTLINER_FLUTE_LENGTH("machine.outliner_flute_length_mm"),
    OUTLINER_CHIP_LOAD("machine.outliner_chip_load_mm"),
    OUTLINER_STEP_DOWN("machine.outliner_step_down_mm"),
    COUNTERSINK_NUMBER("machine.countersink_tool_number"),
    COUNTERSINK_DIAMETER("machine.countersink_diameter_mm"),
    COUNTERSINK_RPM("machine.countersink_rpm"),
    SCREW_HEAD("machine.screw_head_mm"),
    DOWEL_NUMBER("machine.dowel_tool_number"),
    DOWEL_DIAMETER("machine.dowel_diameter_mm"),
    DRILL_NUMBER("machine.drill_tool_number"),
    DRILL_DIAMETER("machine.drill_diameter_mm"),
    DRILL_RPM("machine.drill_rpm"),
    DRILL_FEED("machine.drill_feed_mm_min"),
    DRILL_PECK("machine.drill_peck_mm"),

    KERNEL("solid.kernel"),
    STL("solid.stl");

    private final String path;

    Key(String path) {
        this.path = path;
    }

    String table() {
        return path.substring(0, path.indexOf('.'));
    }

    /** Case does not matter. */
    static Optional<Key> named(String path) {
        return Arrays.stream(values())
                .filter(key -> key.path.equalsIgnoreCase(path))
                .findFirst();
    }

    /** The likeliest meaning of a key that is misspelt, lacks its unit, or stands under the wrong table. */
    static Key nearest(String path) {
        return Collections.min(List.of(values()), Comparator.comparingInt(key -> distance(path, key.path)));
    }

    private static int distance(String written, String known) {
        String lower = written.toLowerCase(Locale.ROOT);
        String wanted = known.toLowerCase(Locale.ROOT);
        String leaf = lower.substring(lower.lastIndexOf('.') + 1);
        String wantedLeaf = wanted.substring(wanted.indexOf('.') + 1);
        LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
        int inLeaf = wantedLeaf.startsWith(leaf + "_") ? 1 : edits.apply(leaf, wantedLeaf);
        return 2 * inLeaf
                + edits.apply(
                                lower.substring(0, lower.length() - leaf.length()),
                                wanted.substring(0, wanted.indexOf('.') + 1))
                        / 2;
    }

    @Override
    public String toString() {
        return path;
    }
}
