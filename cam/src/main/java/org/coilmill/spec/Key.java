package org.coilmill.spec;

import static org.coilmill.spec.Default.derived;
import static org.coilmill.spec.Default.needed;
import static org.coilmill.spec.Default.none;
import static org.coilmill.spec.Default.usually;
import static org.coilmill.spec.Form.Plain.FLAG;
import static org.coilmill.spec.Form.Plain.GAMMA;
import static org.coilmill.spec.Form.Plain.NAMES;
import static org.coilmill.spec.Form.Plain.TABLES;
import static org.coilmill.spec.Form.Plain.TEXT;
import static org.coilmill.spec.Form.number;
import static org.coilmill.spec.Form.oneOf;
import static org.coilmill.spec.Form.whole;

import java.util.List;

/** Every key of a design file, and so of a machine profile. A key's name ends in its unit. */
@SuppressWarnings("ImmutableEnumChecker") // Forms and defaults hold only unmodifiable lists.
public enum Key {
    NAME(
            "output.name",
            TEXT,
            derived("the file's name"),
            "Titles the report and the programs, and names the default folder"),
    WIDTH("panels.width_mm", number(5, 5000), needed(), "Of a rectangle. Round contours, it may be left out"),
    HEIGHT("panels.height_mm", number(5, 5000), needed(), "Likewise"),
    SHAPE(
            "panels.shape",
            oneOf("rectangle", "round"),
            derived("round with a diameter, else rectangle"),
            "Of the panels"),
    DIAMETER("panels.diameter_mm", number(5, 5000), none(), "Of a round panel"),
    OUTLINE("panels.outline", TEXT, none(), "A DXF or SVG drawing of any outline, whose inner loops are windows"),
    OUTLINE_UNITS(
            "panels.outline_units",
            oneOf("mm", "cm", "m", "inch", "um"),
            derived("mm; for SVG, pixels"),
            "Where that drawing does not say"),
    OUTLINE_LAYERS("panels.outline_layers", NAMES, derived("all"), "The layers of it to read"),
    SEPARATION(
            "panels.separation_mm",
            number(1, 20_000),
            needed(),
            "Between the planes of wire centres, or the middles of a circuit board's layers. Contours without it make one panel"),
    MARGIN(
            "panels.margin_mm",
            number(0, 2500),
            derived("5, or a tenth of a panel under 20; 12 round contours"),
            "No loop comes nearer the edge"),
    BORDER("panels.border_mm", number(0, 500), usually(0), "Plain sheet added all round, for screws"),
    THICKNESS("panels.thickness_mm", number(0.5, 100), derived("3, or what the joins need"), "Of milled sheets"),
    BLANK("panels.blank", TEXT, none(), "A STEP file of your own part, which gives the sizes"),
    BLANK_FACE(
            "panels.blank_face",
            oneOf("+x", "-x", "+y", "-y", "+z", "-z"),
            derived("a large flat face"),
            "The way that the face to be grooved looks in that file"),
    BACKING(
            "panels.backing_mm",
            number(0, 100),
            usually(6),
            "The thickness of the board behind the sheets. 0 leaves it out of a panel of one sheet"),
    BACKING_RIM(
            "panels.backing_rim_mm",
            number(0, 500),
            usually(20),
            "How far that board reaches past the panel, all round"),
    SPACER(
            "panels.spacer_mm",
            number(0, 1000),
            usually(5),
            "In a rig, between this panel and the back of the last: room for nuts and leads"),
    SHEETS("panels.sheets", whole(1, 20).times(2), derived("the fewest that fit"), "Columns and rows"),
    SEAM_GAP(
            "panels.seam_gap_mm",
            number(0, 2),
            usually(0),
            "Left between sheets, which cannot both butt and sit on dowels; 0.2 is usual"),
    NORMAL(
            "panels.normal",
            oneOf("x", "y", "z"),
            derived("z, or the contours' own"),
            "The rig axis that the panels face along"),
    WINDOWS("panels.windows", TABLES, none(), "Openings through both panels"),
    WINDOW_CENTRE("panels.windows.centre_mm", number(-5000, 5000).times(2), usually(List.of(0, 0)), "On panel a"),
    WINDOW_DIAMETER("panels.windows.diameter_mm", number(1, 5000), none(), "For a round window"),
    WINDOW_SIZE(
            "panels.windows.size_mm", number(1, 5000).times(2), none(), "The width and height of a rectangular one"),
    WINDOW_RADIUS(
            "panels.windows.corner_radius_mm",
            number(0.5, 2500),
            derived("just over the outliner's"),
            "Of a rectangle's corners"),
    HOLES("panels.holes", TABLES, none(), "For screws into your frame, through both panels and their boards"),
    HOLE_CENTRE(
            "panels.holes.centre_mm",
            number(-5000, 5000).times(2),
            needed(),
            "On panel a; or beside a milled one, on the rim of its backing board"),
    HOLE_DIAMETER("panels.holes.diameter_mm", number(1, 50), needed(), "Wire stays 1.2 diameters from its centre"),
    FIELD("target.field", TEXT, needed(), "Bx, By, Bz, or a gradient such as dBz/dy"),
    OPPOSED(
            "target.opposed_field",
            TEXT,
            none(),
            "What the same pair should make with one panel reversed, such as dBz/dz beside Bz"),
    HARMONIC(
            "target.harmonic",
            whole(-4, 4).times(2),
            none(),
            "Order and degree, in place of field: [1, 0] is Bz and [2, -1] is dBz/dy"),
    REGION_CENTRE(
            "target.centre_mm",
            number(-10_000, 10_000).times(3),
            usually(List.of(0, 0, 0)),
            "Of the region, from midway between the panels. Off the centre, the panels may differ"),
    REGION(
            "target.region_mm",
            number(0.1, 20_000).times(3),
            derived("needed, or a diameter"),
            "The sides of a box between the panels"),
    REGION_DIAMETER(
            "target.region_diameter_mm",
            number(0.1, 20_000),
            none(),
            "Of a sphere, or of a cylinder. It wins over region_mm"),
    REGION_LENGTH("target.region_length_mm", number(0.1, 20_000), none(), "Makes that a cylinder"),
    REGION_AXIS("target.region_axis", oneOf("x", "y", "z"), usually("z"), "Of the cylinder"),
    JUDGE("target.judge", oneOf("all", "Bx", "By", "Bz"), usually("all"), "The component that the deviation counts"),
    TARGET_FILE(
            "target.file",
            TEXT,
            none(),
            "A table of the wanted field, in place of field. A region then picks among its points"),
    SUBTRACT_MEAN(
            "target.subtract_mean",
            FLAG,
            usually(false),
            "Want only the variation in that table, as in shimming a magnet"),
    MIN_FIELD(
            "target.min_uT",
            number(1e-6, 1e12),
            none(),
            "The least strength of a uniform field, at the greatest current"),
    MIN_GRADIENT("target.min_uT_per_m", number(1e-6, 1e12), none(), "That of a gradient"),
    MIN_ORDER_3("target.min_uT_per_m2", number(1e-6, 1e12), none(), "That of a harmonic of order 3"),
    MIN_ORDER_4("target.min_uT_per_m3", number(1e-6, 1e12), none(), "That of a harmonic of order 4"),
    MAX_DEVIATION(
            "target.max_deviation_percent",
            number(1e-3, 100),
            none(),
            "Of the greatest target field, anywhere in the region"),
    QUIET("target.quiet", TABLES, none(), "Boxes in which the field must stay small"),
    QUIET_SIZE(
            "target.quiet.size_mm",
            number(0.1, 20_000).times(3),
            needed(),
            "The sides of a box in which the field must stay small"),
    QUIET_CENTRE("target.quiet.centre_mm", number(-20_000, 20_000).times(3), needed(), "From the centre of the region"),
    QUIET_LIMIT("target.quiet.max_percent", number(1e-3, 1000), needed(), "Of the greatest target field"),
    SHIELD_SHAPE(
            "shield.shape",
            oneOf("box", "cylinder", "poles"),
            derived("needed for a shield"),
            "A closed box, a closed cylinder, or two wide iron plates"),
    SHIELD_SIZE(
            "shield.size_mm",
            number(1, 100_000).times(3),
            none(),
            "Inside a box. No side may be over ten times another"),
    SHIELD_DIAMETER("shield.diameter_mm", number(1, 100_000), none(), "Inside a cylinder"),
    SHIELD_LENGTH("shield.length_mm", number(1, 100_000), none(), "Likewise; at most twenty diameters"),
    SHIELD_GAP("shield.gap_mm", number(1, 100_000), none(), "Between poles"),
    SHIELD_AXIS("shield.axis", oneOf("x", "y", "z"), usually("z"), "Along a cylinder, or across poles"),
    SHIELD_CENTRE(
            "shield.centre_mm",
            number(-100_000, 100_000).times(3),
            usually(List.of(0, 0, 0)),
            "From the centre of the region"),
    METHOD(
            "design.method",
            oneOf("least-squares", "strongest", "shortest", "least-power", "least-inductance"),
            usually("least-squares"),
            "The paper's method; the most field per ampere; or the least wire, power or inductance for the target"),
    BASIS(
            "design.basis",
            oneOf("fourier", "mesh"),
            derived("fourier for a rectangle without windows, else mesh"),
            "What the stream function is made of"),
    MODES(
            "design.modes",
            whole(1, 30).times(2),
            usually(List.of(10, 10)),
            "For fourier: the most half waves across the width and the height; up to 450 unknowns"),
    REGULARISATION(
            "design.regularisation",
            GAMMA,
            usually("auto"),
            "For least squares: the most field per ampere within the deviation, or gamma in (T m/A)^2"),
    MAX_WIRE(
            "design.max_wire_m",
            number(0.1, 2000),
            usually(160),
            "For each panel, joins and leads included. On a board, only `strongest` has this default"),
    MAX_INDUCTANCE("design.max_inductance_mH", number(1e-4, 1e5), none(), "Of the pair in series"),
    MAX_POWER(
            "design.max_power_W",
            number(1e-6, 1e6),
            none(),
            "Of the pair, at the current that gives the least strength, or else at the greatest"),
    CONTOUR_FILE("contours.file", TEXT, needed(), "A file or folder, relative to the design"),
    VARIABLE(
            "contours.variable",
            NAMES,
            derived("the one that can be meant"),
            "Variables or sheets of a .mat, .npz or .xlsx file; * stands for any text"),
    CONTOUR_UNITS(
            "contours.units",
            oneOf("mm", "cm", "m", "inch", "um"),
            derived("mm; for SVG, pixels"),
            "Where the file does not say"),
    SCALE("contours.scale", number(1e-6, 1e6), usually(1), "A further factor"),
    CENTRE(
            "contours.centre",
            FLAG,
            derived("true, unless a design gives the panel's size"),
            "Centre the contours on the panel"),
    LAYERS("contours.layers", NAMES, derived("all"), "The layers to read"),
    NET("contours.net", NAMES, none(), "The net of a KiCad or Gerber X2 file to follow, by its name or number"),
    NEAR(
            "contours.near_mm",
            number(-1e6, 1e6).times(2),
            none(),
            "Follow the piece of a board's copper that is nearest to this point, with y upwards"),
    CLOSED(
            "contours.closed",
            FLAG,
            derived("judged by the gap"),
            "true closes every line with a straight side, and false none"),
    CLOSE_ALONG_EDGE(
            "contours.close_along_edge",
            FLAG,
            usually(false),
            "Close contours that a plot's edge cut off, nested outside it at the pitch"),
    MIN_LOOP("contours.min_loop_mm", number(0, 10_000), usually(0), "Shorter loops are left out"),
    MEND(
            "contours.mend_mm",
            number(0, OwnContours.MOST_MEND),
            usually(0),
            "How far coilmill may move the lines, to open thin walls and to part loops that touch or barely cross"),
    DIRECTION(
            "contours.direction",
            oneOf("as-written", "clockwise", "anticlockwise"),
            usually("as-written"),
            "Of a positive current, as seen from +z or on the page"),
    CLOCKWISE_LAYERS("contours.clockwise_layers", NAMES, none(), "These win over direction"),
    ANTICLOCKWISE_LAYERS("contours.anticlockwise_layers", NAMES, none(), "Likewise"),
    SECOND_PANEL(
            "contours.second_panel",
            oneOf("equal", "opposite"),
            usually("equal"),
            "Its current, for a pair made from one plane of contours"),
    MAX_CURRENT(
            "drive.max_current_A",
            number(1e-6, 1000),
            usually(5),
            "If only this is set, heat is checked at it; otherwise at the current that meets the target"),
    MAX_VOLTAGE(
            "drive.max_voltage_V",
            number(1e-6, 1e5),
            none(),
            "Across the pair at 20 C, at the current that gives the least strength, or else at the greatest. With a rise time, it is the peak"),
    RISE_TIME(
            "drive.rise_time_ms",
            number(1e-4, 1e6),
            none(),
            "The time in which the working current must rise from zero. It adds L dI/dt to the voltage"),
    MAX_RISE(
            "drive.max_temperature_rise_K",
            number(1, 200),
            usually(40),
            "Of the warmest patch. If it is set, a design keeps it. Otherwise, or for contours, more at a stated current is a warning"),
    COOLING(
            "drive.cooling_W_per_m2K",
            number(1, 100_000),
            usually(10),
            "What a face sheds: about 10 in still air, 30 to 60 under a fan, and 300 or more against a cold plate"),
    DUTY(
            "drive.duty_percent",
            number(0.01, 100),
            usually(100),
            "Of the time for which the current is on, in pulses of under a minute"),
    GAUGE("wire.gauge_awg", whole(8, 34), usually(22), "American wire gauge"),
    COPPER_DIAMETER("wire.copper_diameter_mm", number(0.1, 5), derived("from the gauge"), "Wins over the gauge"),
    OUTER_DIAMETER(
            "wire.outer_diameter_mm",
            number(0.15, 6),
            derived("0.701 for 22 AWG"),
            "The default estimates heavy enamel. Measure yours"),
    WIRE_RATING(
            "wire.rating_A",
            number(1e-3, 1000),
            derived("6 for 22 AWG"),
            "The default goes as the diameter to the power 1.5"),
    BEND_RADIUS(
            "wire.min_bend_radius_mm",
            number(0.1, 50),
            derived("1.4 outer diameters, at least 1"),
            "Of the centre line"),
    TURNS(
            "groove.turns",
            Form.Plain.TURNS,
            usually(1),
            "Of the one wire, in each groove. auto takes the quickest to mill of the coils within 3 % of the best"),
    GROOVE_WIDTH(
            "groove.width_mm",
            number(0.15, GrooveSize.WIDEST),
            derived("1.2 outer diameters, up to the next 0.05; for several turns, a stock cutter's"),
            "0.85 for one turn of 22 AWG"),
    GROOVE_DEPTH(
            "groove.depth_mm",
            number(0.15, GrooveSize.DEEPEST),
            derived("the width; for several turns, what they need"),
            "A join is twice as deep, or under several turns one wire deeper"),
    WALL(
            "groove.min_wall_mm",
            number(0.1, 100),
            derived("0.5; for several turns, at least an eighth of the depth"),
            "Between neighbouring grooves"),
    FAB(
            "board.fab",
            TEXT,
            derived("\"general\", whose rules only warn"),
            "A fab profile that coilmill new lists, or a file relative to the design"),
    BOARD_LAYERS("board.layers", whole(2, 16), usually(2), "Of copper; an even number"),
    COPPER("board.copper_um", number(9, 420), usually(35), "The finished copper of the two outer layers"),
    INNER_COPPER(
            "board.inner_copper_um",
            number(9, 420),
            derived("that of the fab's stack-up, or else as outside"),
            "The copper of the inner layers"),
    BOARD_THICKNESS("board.thickness_mm", number(0.1, 10), usually(1.6), "Of the finished board, with its copper"),
    PREPREG(
            "board.prepreg_mm",
            number(0.01, 5),
            derived("that of the fab's stack-up, or else about 0.2"),
            "The insulation under each outer layer and between two cores. The cores take the rest of the thickness"),
    BOARD_GAP("board.gap_mm", number(0.05, 10), derived("0.2, or the fab's least if that is more"), "Between turns"),
    MIN_TRACK(
            "board.min_track_mm",
            number(0.05, 10),
            derived("0.2, or the fab's least if that is more"),
            "The narrowest that a track may be"),
    TRACK("board.track_mm", number(0.05, 50), derived("as wide as there is room for"), "One width throughout"),
    VIA_DRILL(
            "board.via_drill_mm",
            number(0.1, 2),
            derived("0.3, or more if the fab or the current needs it"),
            "The diameter of a via's holes"),
    VIA_HOLES(
            "board.via_holes",
            whole(1, 19),
            derived("as many as a stated current needs"),
            "The fewest holes that a via may have"),
    TERMINAL(
            "board.terminal",
            oneOf("pads", "header", "screw", "lugs"),
            usually("pads"),
            "Solder pads, a header of 2.54 mm, a screw terminal of 5.08 mm, or lugs on M4 screws"),
    MAX_SIZE(
            "board.max_size_mm",
            number(20, 5000).times(2),
            derived("that of a fab that is named"),
            "The largest board to order; a larger panel is tiled"),
    MAX_JOINTS(
            "board.max_joints",
            number(1, 1e5),
            derived("128, where the other limits allow it"),
            "The most joints between the tiles of one panel"),
    JOINT(
            "board.joint",
            oneOf("holes", "pads"),
            derived("\"holes\", where they fit"),
            "A joint is a wire link between two plated holes, or a strip across two pads on a board of two layers"),
    SHARED(
            "board.shared",
            FLAG,
            usually(false),
            "In a rig: neighbours in a stack that have this share one board, each on layers of its own"),
    LAYERS_BEFORE(
            "board.layers_before",
            whole(0, 30),
            usually(0),
            "Layers in front of the coil's own, which it leaves free; a rig sets it for a shared board"),
    LAYERS_BEHIND("board.layers_behind", whole(0, 30), usually(0), "Likewise, behind them"),
    FAB_NAME("fab.name", TEXT, derived("the profile's"), "For messages and the report"),
    FAB_SOURCE("fab.source", TEXT, derived("the profile's"), "Where the rules come from"),
    FAB_DATE("fab.date", TEXT, derived("the profile's"), "When they were read"),
    FAB_SIZE(
            "fab.max_size_mm",
            number(20, 5000).times(2),
            derived("the profile's"),
            "The largest board that the fab makes"),
    FAB_LAYERS("fab.max_layers", whole(2, 100), derived("the profile's"), "The most layers of copper"),
    FAB_INSULATION("fab.min_insulation_mm", number(0.01, 1), derived("the profile's"), "The thinnest prepreg or core"),
    FAB_ASPECT(
            "fab.max_aspect_ratio",
            number(1, 50),
            derived("the profile's"),
            "The greatest thickness of a board over the diameter of its vias"),
    RULES("fab.rules", TABLES, derived("the profile's"), "For each weight of copper"),
    RULE_COPPER("fab.rules.copper_um", number(9, 420), needed(), "These rules hold for copper up to this thickness"),
    RULE_TRACK("fab.rules.track_mm", number(0.01, 10), needed(), "The narrowest track"),
    RULE_GAP("fab.rules.gap_mm", number(0.01, 10), needed(), "The narrowest gap"),
    RULE_HOLE("fab.rules.hole_mm", number(0.1, 2), needed(), "The smallest plated hole"),
    RULE_RING("fab.rules.ring_mm", number(0.05, 1), needed(), "The narrowest ring of copper round a hole"),
    RULE_EDGE("fab.rules.edge_mm", number(0.1, 2), needed(), "From copper to an edge, a window or an unplated hole"),
    RULE_INNER_EDGE(
            "fab.rules.inner_edge_mm", number(0.1, 2), derived("as edge_mm"), "The same, on a board with inner layers"),
    STACKS("fab.stacks", TABLES, none(), "The stack-ups on offer. With none, any is made to order"),
    STACK_LAYERS("fab.stacks.layers", whole(2, 32), needed(), "Of copper"),
    STACK_THICKNESS("fab.stacks.thickness_mm", number(0.1, 10), needed(), "Of the finished board"),
    STACK_INNER("fab.stacks.inner_copper_um", number(9, 420), derived("as outside"), "The copper of its inner layers"),
    STACK_PREPREG(
            "fab.stacks.prepreg_mm",
            number(0.01, 5),
            derived("about 0.2"),
            "The insulation under each outer layer and between two cores"),
    PROFILE(
            "machine.profile",
            TEXT,
            usually("haas-tm2"),
            "One that coilmill new lists, or a file relative to the design"),
    MACHINE_NAME("machine.name", TEXT, needed(), "For setup sheets and programs"),
    DIALECT("machine.dialect", oneOf("haas", "linuxcnc", "grbl"), needed(), "The control"),
    UNITS("machine.units", oneOf("mm", "inch"), usually("mm"), "Of the programs. On a Haas it must match Setting 9"),
    TRAVEL("machine.travel_mm", number(20, 20_000).times(3), needed(), "Along X, Y and Z"),
    MAX_RPM("machine.max_rpm", whole(100, 100_000), needed(), "Of the spindle"),
    MAX_FEED("machine.max_feed_mm_min", number(10, 100_000), needed(), "No program feeds faster"),
    RAPID("machine.rapid_mm_min", number(10, 200_000), usually(5080), "Only for estimates of time"),
    ACCELERATION(
            "machine.acceleration_mm_s2",
            number(10, 100_000),
            usually(250),
            "For estimates of time; tight arcs are slowed to half of it"),
    SPEEDER("machine.speeder_ratio", number(1, 20), usually(1), "Of a speeder that holds the cutter; 1 for none"),
    AIR_SPINDLE(
            "machine.air_spindle_rpm",
            whole(0, 200_000),
            usually(0),
            "Of an air spindle that holds the cutter, and is fitted by hand; 0 for none"),
    WORK_OFFSET("machine.work_offset", TEXT, usually("G54"), "G54 to G59, or on a Haas G154 P1 to P99"),
    FIRST_PROGRAM(
            "machine.first_program_number",
            whole(1, 89_999),
            usually(1001),
            "Each program takes the next; 9000 to 9999 are skipped"),
    MAX_PROGRAM("machine.max_program_kB", whole(20, 1_000_000), usually(750), "Longer programs are split"),
    RESTART(
            "machine.restart_every_min",
            number(1, 600),
            usually(15),
            "About this far apart, a numbered block sets every mode again"),
    TOOL_CHANGE("machine.tool_change", oneOf("m06", "separate-programs"), usually("m06"), "Or a program for each tool"),
    CHANGE_TIME(
            "machine.tool_change_s",
            number(0, 3600),
            usually(15),
            "For estimates of time. A change by hand counts two minutes at least"),
    CHANGE_HEIGHT(
            "machine.tool_change_height_mm",
            number(5, 500),
            usually(50),
            "Above the work, for M06 on a machine that does not home"),
    RETRACT("machine.retract", oneOf("home", "clearance"), usually("home"), "With G53, or without home switches"),
    HOME_HEIGHT(
            "machine.home_z_mm",
            number(-100, 0),
            derived("0; -2 for grbl"),
            "Where G53 retracts to. Stock grbl's switch trips at 0"),
    SPIN_UP("machine.spin_up_s", number(0, 120), usually(0), "A dwell after the spindle starts"),
    COOLANT("machine.coolant", oneOf("air", "flood", "off"), usually("air"), "Which codes are written"),
    AIR_CODES("machine.air_codes", NAMES, usually(List.of("M83", "M84")), "On and off"),
    FLOOD_CODES("machine.flood_codes", NAMES, usually(List.of("M08", "M09")), "On and off"),
    WORKHOLDING(
            "machine.workholding",
            TEXT,
            usually("tape or vacuum on a skimmed spoil board; no clamp above the face"),
            "For setup sheets and programs"),
    BREAKTHROUGH(
            "machine.breakthrough_mm",
            number(0.05, 2),
            usually(0.2),
            "Into the spoil board. Stock may be this much thicker than the drawing"),
    CUT_OUTLINE("machine.cut_outline", FLAG, usually(false), "Cut each sheet out of oversize stock, held by tabs"),
    STOCK_MARGIN(
            "machine.stock_margin_mm",
            number(3, 200),
            usually(10),
            "That stock's reach beyond the sheet; at least 2 more than the outliner's diameter"),
    TAB_WIDTH("machine.tab_width_mm", number(1, 30), usually(5), "Along the outline, or along a window's edge"),
    TAB_HEIGHT("machine.tab_height_mm", number(0.1, 10), usually(0.8), "At most half the sheet's thickness"),
    TAB_SPACING("machine.tab_spacing_mm", number(50, 2000), usually(150), "Every side gets one at least"),
    CORNER_ROUNDING(
            "machine.corner_rounding_mm",
            number(0, 1),
            usually(0.01),
            "For G187 or G64. 0 leaves the control's own setting"),
    CLEARANCE("machine.clearance_mm", number(1, 100), usually(3), "The height of moves between cuts"),
    CUTTER_NUMBER("machine.cutter_tool_number", whole(1, 99), usually(1), "The end mill for grooves and labels"),
    CUTTER_DIAMETER(
            "machine.cutter_diameter_mm",
            number(0.1, 20),
            derived("the groove's width; for several turns, the largest stock size up to 6"),
            "A narrower one cuts side by side"),
    CUTTER_FLUTES("machine.cutter_flutes", whole(1, 8), usually(2), "For the feed"),
    FLUTE_LENGTH(
            "machine.cutter_flute_length_mm",
            number(0.1, 100),
            derived("three diameters"),
            "It must reach the floor of a join"),
    CUTTER_RPM(
            "machine.cutter_rpm",
            whole(100, 200_000),
            derived("max_rpm, times the speeder's ratio"),
            "Of both end mills; the outliner stays within max_rpm"),
    CHIP_LOAD(
            "machine.chip_load_mm",
            number(0.001, 1),
            derived("a fortieth of the diameter"),
            "For each tooth. Too thin a chip melts"),
    STEP_DOWN(
            "machine.step_down_mm",
            number(0.02, 20),
            derived("half the groove's width, at most 0.55 diameters"),
            "The cutter's deepest pass"),
    CUTTER_LIFE(
            "machine.cutter_life_m",
            number(0, 100_000),
            usually(0),
            "The length of cut after which a fresh cutter is due, from 1; 0 for no limit"),
    SISTERS(
            "machine.sister_tool_numbers",
            NAMES,
            none(),
            "Spare cutters in the changer, which are used in turn before the program stops for more"),
    RAMP_ANGLE("machine.ramp_angle_deg", number(0.5, 20), usually(3), "Where an end mill enters solid stock"),
    PLUNGE(
            "machine.plunge_feed_percent",
            number(5, 100),
            usually(33),
            "Where it goes straight down, beside the sheet or into a groove"),
    OUTLINER_NUMBER("machine.outliner_tool_number", whole(1, 99), usually(3), "The end mill for windows and outlines"),
    OUTLINER_DIAMETER("machine.outliner_diameter_mm", number(1, 12), usually(3), "No window's corner is sharper"),
    OUTLINER_FLUTES("machine.outliner_flutes", whole(1, 8), usually(2), "For the feed"),
    OUTLINER_FLUTE_LENGTH(
            "machine.outliner_flute_length_mm",
            number(1, 200),
            derived("six diameters, and at least 12"),
            "It must reach through the sheet"),
    OUTLINER_CHIP_LOAD("machine.outliner_chip_load_mm", number(0.001, 1), usually(0.05), "For each tooth"),
    OUTLINER_STEP_DOWN("machine.outliner_step_down_mm", number(0.02, 20), usually(1.1), "Its deepest pass"),
    COUNTERSINK_NUMBER("machine.countersink_tool_number", whole(1, 99), usually(4), "A countersink of 90 degrees"),
    COUNTERSINK_DIAMETER("machine.countersink_diameter_mm", number(1, 40), usually(10), "At least the screw's head"),
    COUNTERSINK_RPM("machine.countersink_rpm", whole(100, 100_000), usually(1000), "It takes half the drill's feed"),
    SCREW_HEAD(
            "machine.screw_head_mm",
            number(0, 23),
            derived("1.9 drills"),
            "The countersink's diameter at the face, up to 2.3 drills; 0 for none"),
    DOWEL_NUMBER("machine.dowel_tool_number", whole(1, 99), usually(5), "The drill for dowels and ties"),
    DOWEL_DIAMETER("machine.dowel_diameter_mm", number(1, 10), usually(3), "That of the dowels"),
    DRILL_NUMBER("machine.drill_tool_number", whole(1, 99), usually(2), "The drill for screws"),
    DRILL_DIAMETER("machine.drill_diameter_mm", number(1, 10), usually(3.4), "The default clears an M3 screw"),
    MOUNTING_DRILLS(
            "machine.mounting_drill_tool_numbers",
            NAMES,
            derived("7, 8 and so on; 10 more where one is taken"),
            "A drill for each other size of mounting hole, from the smallest"),
    DRILL_RPM("machine.drill_rpm", whole(100, 100_000), usually(2000), "Of both drills"),
    DRILL_FEED("machine.drill_feed_mm_min", number(1, 5000), usually(100), "Likewise"),
    DRILL_PECK("machine.drill_peck_mm", number(0.1, 50), usually(1.5), "The deepest peck"),
    PROBE(
            "machine.probe",
            oneOf("touch", "dial"),
            derived("dial on a Haas, else touch"),
            "A touch probe that logs, or a dial gauge that you read at each stop"),
    PROBE_NUMBER(
            "machine.probe_tool_number", whole(1, 99), derived("6, or 16 if that is taken"), "Of that probe or gauge"),
    KERNEL(
            "solid.kernel",
            oneOf("direct", "occt"),
            usually("direct"),
            "occt sweeps each groove along the wire, and cuts it from the sheet"),
    STL(
            "solid.stl",
            FLAG,
            derived("true with occt"),
            "Also write each sheet and the coupon as STL, within 0.02 mm, for a printed former");

    private final String path;
    private final Form form;
    private final Default usual;
    private final String help;

    Key(String path, Form form, Default usual, String help) {
        this.path = path;
        this.form = form;
        this.usual = usual;
        this.help = help;
    }

    public Form form() {
        return form;
    }

    public Default usual() {
        return usual;
    }

    public String help() {
        return help;
    }

    /** Such as panels, or panels.windows. */
    public String table() {
        return path.substring(0, path.lastIndexOf('.'));
    }

    public String leaf() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    @Override
    public String toString() {
        return path;
    }
}
