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
            "The name titles the report and the programs, and names the default output folder."),
    WIDTH(
            "panels.width_mm",
            number(5, 5000),
            needed(),
            "The width of a rectangular panel. With your own contours you may leave it out, and the panel is sized to hold them."),
    HEIGHT(
            "panels.height_mm",
            number(5, 5000),
            needed(),
            "The height of a rectangular panel. With your own contours you may leave it out."),
    SHAPE(
            "panels.shape",
            oneOf("rectangle", "round"),
            derived("round with a diameter, else rectangle"),
            "The shape of the panels."),
    DIAMETER("panels.diameter_mm", number(5, 5000), none(), "The diameter of a round panel."),
    OUTLINE(
            "panels.outline",
            TEXT,
            none(),
            "A DXF or SVG drawing of a panel of any shape. Loops inside the outline become windows."),
    OUTLINE_UNITS(
            "panels.outline_units",
            oneOf("mm", "cm", "m", "inch", "um"),
            derived("mm; for SVG, pixels"),
            "The units of the outline's drawing, if the file does not state them."),
    OUTLINE_LAYERS(
            "panels.outline_layers", NAMES, derived("all"), "The layers of the outline's drawing that are read."),
    SEPARATION(
            "panels.separation_mm",
            number(1, 20_000),
            needed(),
            "The distance between the two panels, from the middle of one winding to the middle of the other. Contours without a separation make a single panel."),
    MARGIN(
            "panels.margin_mm",
            number(0, 2500),
            derived("5, or a tenth of a panel under 20; 12 round contours"),
            "The least distance from a loop to the panel's edge."),
    BORDER(
            "panels.border_mm",
            number(0, 500),
            usually(0),
            "The width of plain sheet that is added all round the panel, to make room for screws."),
    THICKNESS(
            "panels.thickness_mm",
            number(0.5, 100),
            derived("3, or what the joins need"),
            "The thickness of the milled sheets."),
    BLANK(
            "panels.blank",
            TEXT,
            none(),
            "A STEP file of your own part, into which the grooves are cut. It gives the panel's size."),
    BLANK_FACE(
            "panels.blank_face",
            oneOf("+x", "-x", "+y", "-y", "+z", "-z"),
            derived("a large flat face"),
            "The direction in which the face to be grooved points, in the blank's STEP file."),
    BACKING(
            "panels.backing_mm",
            number(0, 100),
            usually(6),
            "The thickness of the board behind the sheets. A panel of one sheet can have 0, which leaves the board out."),
    BACKING_RIM(
            "panels.backing_rim_mm",
            number(0, 500),
            usually(20),
            "How far the backing board reaches past the panel on each side."),
    SPACER(
            "panels.spacer_mm",
            number(0, 1000),
            usually(5),
            "In a rig, the gap between this panel and the back of the one before it. It leaves room for nuts and leads."),
    SHEETS(
            "panels.sheets",
            whole(1, 20).times(2),
            derived("the fewest that fit"),
            "The numbers of columns and rows of sheets into which each panel is divided."),
    SEAM_GAP(
            "panels.seam_gap_mm",
            number(0, 2),
            usually(0),
            "The gap between neighbouring sheets. Sheets cannot both touch and sit on their dowels, so 0.2 mm is usual."),
    NORMAL(
            "panels.normal",
            oneOf("x", "y", "z"),
            derived("z, or the contours' own"),
            "The axis of the rig that is perpendicular to the panels."),
    WINDOWS("panels.windows", TABLES, none(), "Openings that go through both panels, for a beam or for access."),
    WINDOW_CENTRE(
            "panels.windows.centre_mm",
            number(-5000, 5000).times(2),
            usually(List.of(0, 0)),
            "The centre of the window, measured from the centre of panel a."),
    WINDOW_DIAMETER("panels.windows.diameter_mm", number(1, 5000), none(), "The diameter of a round window."),
    WINDOW_SIZE(
            "panels.windows.size_mm",
            number(1, 5000).times(2),
            none(),
            "The width and height of a rectangular window."),
    WINDOW_RADIUS(
            "panels.windows.corner_radius_mm",
            number(0.5, 2500),
            derived("just over the outliner's"),
            "The radius of a rectangular window's corners."),
    HOLES("panels.holes", TABLES, none(), "Holes for mounting the panels on your own frame."),
    HOLE_CENTRE(
            "panels.holes.centre_mm",
            number(-5000, 5000).times(2),
            needed(),
            "The centre of the hole, measured from the centre of panel a. Beside a milled panel, it may lie on the rim of the backing board."),
    HOLE_DIAMETER(
            "panels.holes.diameter_mm",
            number(1, 50),
            needed(),
            "The diameter of the hole. The wire stays 1.2 diameters from its centre."),
    FIELD("target.field", TEXT, needed(), "The field that you want: Bx, By, Bz, or a gradient such as dBz/dy."),
    OPPOSED(
            "target.opposed_field",
            TEXT,
            none(),
            "A second field that the same pair should make when one panel's current is reversed, such as dBz/dz for a Bz pair."),
    HARMONIC(
            "target.harmonic",
            whole(-4, 4).times(2),
            none(),
            "The order and degree of a spherical harmonic, in place of a named field. [1, 0] is Bz, and [2, -1] is dBz/dy."),
    REGION_CENTRE(
            "target.centre_mm",
            number(-10_000, 10_000).times(3),
            usually(List.of(0, 0, 0)),
            "The centre of the target region, measured from the point midway between the panels. If it is not zero, the two panels may differ."),
    REGION(
            "target.region_mm",
            number(0.1, 20_000).times(3),
            derived("needed, or a diameter"),
            "The three sides of the box in which the field must match the target."),
    REGION_DIAMETER(
            "target.region_diameter_mm",
            number(0.1, 20_000),
            none(),
            "The diameter of a spherical or cylindrical target region. If it is set, region_mm is not used."),
    REGION_LENGTH(
            "target.region_length_mm",
            number(0.1, 20_000),
            none(),
            "The length of the target region, which makes it a cylinder."),
    REGION_AXIS("target.region_axis", oneOf("x", "y", "z"), usually("z"), "The axis of a cylindrical target region."),
    JUDGE(
            "target.judge",
            oneOf("all", "Bx", "By", "Bz"),
            usually("all"),
            "The component of the field that counts towards the deviation. In a strong magnet, only the component along its field matters."),
    TARGET_FILE(
            "target.file",
            TEXT,
            none(),
            "A map of the wanted field, in place of a named field. If a region is also given, only the points inside it count."),
    SUBTRACT_MEAN(
            "target.subtract_mean",
            FLAG,
            usually(false),
            "Whether to match only the map's variation about its mean, as when you shim a magnet."),
    MIN_FIELD(
            "target.min_uT",
            number(1e-6, 1e12),
            none(),
            "The strength that a uniform field must reach within the greatest current."),
    MIN_GRADIENT(
            "target.min_uT_per_m",
            number(1e-6, 1e12),
            none(),
            "The strength that a gradient must reach within the greatest current. 1 G/cm is 10,000 uT/m."),
    MIN_ORDER_3(
            "target.min_uT_per_m2",
            number(1e-6, 1e12),
            none(),
            "The strength that a harmonic of order 3 must reach within the greatest current."),
    MIN_ORDER_4(
            "target.min_uT_per_m3",
            number(1e-6, 1e12),
            none(),
            "The strength that a harmonic of order 4 must reach within the greatest current."),
    MAX_DEVIATION(
            "target.max_deviation_percent",
            number(1e-3, 100),
            none(),
            "The most that the field may differ from the target anywhere in the region, as a share of the target's greatest field there."),
    QUIET("target.quiet", TABLES, none(), "Boxes outside the target region, in which the field must stay small."),
    QUIET_SIZE(
            "target.quiet.size_mm",
            number(0.1, 20_000).times(3),
            needed(),
            "The three sides of a box in which the field must stay small."),
    QUIET_CENTRE(
            "target.quiet.centre_mm",
            number(-20_000, 20_000).times(3),
            needed(),
            "The centre of the quiet box, measured from the centre of the target region."),
    QUIET_LIMIT(
            "target.quiet.max_percent",
            number(1e-3, 1000),
            needed(),
            "The greatest field in the quiet box, as a share of the target's greatest field."),
    SHIELD_SHAPE(
            "shield.shape",
            oneOf("box", "cylinder", "poles"),
            derived("needed for a shield"),
            "The shape of the magnetic shield: a closed box, a closed cylinder, or the two wide iron poles of a magnet."),
    SHIELD_SIZE(
            "shield.size_mm",
            number(1, 100_000).times(3),
            none(),
            "The inner sides of a box. No side may be more than ten times another."),
    SHIELD_DIAMETER("shield.diameter_mm", number(1, 100_000), none(), "The inner diameter of a cylinder."),
    SHIELD_LENGTH(
            "shield.length_mm",
            number(1, 100_000),
            none(),
            "The inner length of a cylinder. It may be up to twenty diameters."),
    SHIELD_GAP("shield.gap_mm", number(1, 100_000), none(), "The distance between two poles."),
    SHIELD_AXIS(
            "shield.axis",
            oneOf("x", "y", "z"),
            usually("z"),
            "The axis that runs along a cylinder, or from one pole to the other."),
    SHIELD_CENTRE(
            "shield.centre_mm",
            number(-100_000, 100_000).times(3),
            usually(List.of(0, 0, 0)),
            "The centre of the shield, measured from the centre of the target region."),
    METHOD(
            "design.method",
            oneOf("least-squares", "strongest", "shortest", "least-power", "least-inductance"),
            usually("least-squares"),
            "What to optimise. least-squares is the method of Davis et al., and strongest gives the most field per ampere. The others reach the target with the least wire, power or inductance."),
    BASIS(
            "design.basis",
            oneOf("fourier", "mesh"),
            derived("fourier for a rectangle without windows, else mesh"),
            "How the current on a panel is represented while it is optimised: by sine waves, or on a mesh of triangles."),
    MODES(
            "design.modes",
            whole(1, 30).times(2),
            usually(List.of(10, 10)),
            "For the Fourier basis, the greatest numbers of half waves across the width and the height. They may give up to 450 unknowns."),
    REGULARISATION(
            "design.regularisation",
            GAMMA,
            usually("auto"),
            "For least squares, the weight gamma on the current, in (T m/A)^2. auto chooses the one that gives the most field per ampere within the deviation."),
    MAX_WIRE(
            "design.max_wire_m",
            number(0.1, 2000),
            usually(160),
            "The greatest length of wire on each panel, with its joins and leads. On a circuit board, the default applies only to the method strongest."),
    MAX_INDUCTANCE(
            "design.max_inductance_mH",
            number(1e-4, 1e5),
            none(),
            "The greatest inductance of the two panels in series."),
    MAX_POWER(
            "design.max_power_W",
            number(1e-6, 1e6),
            none(),
            "The greatest power in the two panels, at the working current."),
    CONTOUR_FILE(
            "contours.file",
            TEXT,
            needed(),
            "A file or a folder that holds your own contours. Its path starts from the design's folder."),
    VARIABLE(
            "contours.variable",
            NAMES,
            derived("the one that can be meant"),
            "The variables or sheets to read from a .mat, .npz or .xlsx file. A * stands for any text."),
    CONTOUR_UNITS(
            "contours.units",
            oneOf("mm", "cm", "m", "inch", "um"),
            derived("mm; for SVG, pixels"),
            "The units of the contours, if the file does not state them."),
    SCALE(
            "contours.scale",
            number(1e-6, 1e6),
            usually(1),
            "A factor by which the contours are enlarged, after their units have been applied."),
    CENTRE(
            "contours.centre",
            FLAG,
            derived("true, unless a design gives the panel's size"),
            "Whether to move the contours to the centre of the panel."),
    LAYERS("contours.layers", NAMES, derived("all"), "The layers of a drawing or a board that are read."),
    NET("contours.net", NAMES, none(), "The name or number of the net to follow in a KiCad or Gerber X2 file."),
    NEAR(
            "contours.near_mm",
            number(-1e6, 1e6).times(2),
            none(),
            "A point on a circuit board, with y upwards. The piece of copper that is nearest to it is followed."),
    CLOSED(
            "contours.closed",
            FLAG,
            derived("judged by the gap"),
            "Whether the lines are loops. true closes every line with a straight side, and false closes none."),
    CLOSE_ALONG_EDGE(
            "contours.close_along_edge",
            FLAG,
            usually(false),
            "Whether to close contours that the edge of a plot has cut off. They are completed outside that edge, one pitch apart."),
    MIN_LOOP("contours.min_loop_mm", number(0, 10_000), usually(0), "Loops that are shorter than this are left out."),
    MEND(
            "contours.mend_mm",
            number(0, OwnContours.MOST_MEND),
            usually(0),
            "How far coilmill may move the lines, to open thin walls and to part loops that touch or barely cross."),
    DIRECTION(
            "contours.direction",
            oneOf("as-written", "clockwise", "anticlockwise"),
            usually("as-written"),
            "The way that a positive current runs round every loop, as seen from +z or on the page. as-written follows the order of the points."),
    CLOCKWISE_LAYERS(
            "contours.clockwise_layers",
            NAMES,
            none(),
            "The layers whose current runs clockwise, whatever contours.direction says."),
    ANTICLOCKWISE_LAYERS(
            "contours.anticlockwise_layers",
            NAMES,
            none(),
            "The layers whose current runs anticlockwise, whatever contours.direction says."),
    SECOND_PANEL(
            "contours.second_panel",
            oneOf("equal", "opposite"),
            usually("equal"),
            "When one plane of contours makes a pair, whether the second panel's current runs the same way as the first's or the opposite way."),
    MAX_CURRENT(
            "drive.max_current_A",
            number(1e-6, 1000),
            usually(5),
            "The greatest current that your supply gives. If the target has no least strength, this is also the working current."),
    MAX_VOLTAGE(
            "drive.max_voltage_V",
            number(1e-6, 1e5),
            none(),
            "The greatest voltage across the two panels, at the working current and 20 C. With a rise time, it limits the peak voltage."),
    RISE_TIME(
            "drive.rise_time_ms",
            number(1e-4, 1e6),
            none(),
            "The time in which the working current must rise from zero. It adds L dI/dt to the voltage."),
    MAX_RISE(
            "drive.max_temperature_rise_K",
            number(1, 200),
            usually(40),
            "The greatest temperature rise of the warmest patch. If you set it, a design keeps within it. Otherwise, and for your own contours, a greater rise gives a warning."),
    COOLING(
            "drive.cooling_W_per_m2K",
            number(1, 100_000),
            usually(10),
            "The heat that each face loses: about 10 in still air, 30 to 60 under a fan, and 300 or more against a cold plate."),
    DUTY(
            "drive.duty_percent",
            number(0.01, 100),
            usually(100),
            "The share of the time for which the current is on, in pulses of under a minute."),
    GAUGE("wire.gauge_awg", whole(8, 34), usually(22), "The size of the wire, in American wire gauge."),
    COPPER_DIAMETER(
            "wire.copper_diameter_mm",
            number(0.1, 5),
            derived("from the gauge"),
            "The diameter of the bare copper. If it is set, the gauge is not used."),
    OUTER_DIAMETER(
            "wire.outer_diameter_mm",
            number(0.15, 6),
            derived("0.701 for 22 AWG"),
            "The diameter of the wire over its enamel. The default is an estimate for heavy enamel, so measure yours."),
    WIRE_RATING(
            "wire.rating_A",
            number(1e-3, 1000),
            derived("6 for 22 AWG"),
            "The greatest current for the wire itself. The default grows as the diameter to the power 1.5."),
    BEND_RADIUS(
            "wire.min_bend_radius_mm",
            number(0.1, 50),
            derived("1.4 outer diameters, at least 1"),
            "The tightest bend of the wire's centre line."),
    TURNS(
            "groove.turns",
            Form.Plain.TURNS,
            usually(1),
            "The number of turns that share each groove. Among the coils within 3 % of the best, auto takes the one that is quickest to mill."),
    GROOVE_WIDTH(
            "groove.width_mm",
            number(0.15, GrooveSize.WIDEST),
            derived("1.2 outer diameters, up to the next 0.05; for several turns, a stock cutter's"),
            "The width of a groove. It comes to 0.85 mm for one turn of 22 AWG."),
    GROOVE_DEPTH(
            "groove.depth_mm",
            number(0.15, GrooveSize.DEEPEST),
            derived("the width; for several turns, what they need"),
            "The depth of a groove. A join is twice as deep, or one wire deeper where a groove holds several turns."),
    WALL(
            "groove.min_wall_mm",
            number(0.1, 100),
            derived("0.5; for several turns, at least an eighth of the depth"),
            "The thinnest wall between neighbouring grooves."),
    FAB(
            "board.fab",
            TEXT,
            derived("\"general\", whose rules only warn"),
            "The board house's rules: a profile that coilmill new lists, or a file beside the design."),
    BOARD_LAYERS("board.layers", whole(2, 16), usually(2), "The number of copper layers, which must be even."),
    COPPER(
            "board.copper_um",
            number(9, 420),
            usually(35),
            "The finished thickness of the copper on the two outer layers."),
    INNER_COPPER(
            "board.inner_copper_um",
            number(9, 420),
            derived("that of the fab's stack-up, or else as outside"),
            "The thickness of the copper on the inner layers."),
    BOARD_THICKNESS(
            "board.thickness_mm",
            number(0.1, 10),
            usually(1.6),
            "The thickness of the finished board, with its copper."),
    PREPREG(
            "board.prepreg_mm",
            number(0.01, 5),
            derived("that of the fab's stack-up, or else about 0.2"),
            "The thickness of the insulation under each outer layer and between two cores. The cores take the rest of the board's thickness."),
    BOARD_GAP(
            "board.gap_mm",
            number(0.05, 10),
            derived("0.2, or the fab's least if that is more"),
            "The least gap between neighbouring turns."),
    MIN_TRACK(
            "board.min_track_mm",
            number(0.05, 10),
            derived("0.2, or the fab's least if that is more"),
            "The narrowest that a track may be."),
    TRACK("board.track_mm", number(0.05, 50), derived("as wide as there is room for"), "One width for all tracks."),
    VIA_DRILL(
            "board.via_drill_mm",
            number(0.1, 2),
            derived("0.3, or more if the fab or the current needs it"),
            "The diameter of a via's holes."),
    VIA_HOLES(
            "board.via_holes",
            whole(1, 19),
            derived("as many as a stated current needs"),
            "The fewest holes that a via may have."),
    TERMINAL(
            "board.terminal",
            oneOf("pads", "header", "screw", "lugs"),
            usually("pads"),
            "How the leads are connected: by solder pads, a 2.54 mm header, a 5.08 mm screw terminal, or lugs on M4 screws."),
    MAX_SIZE(
            "board.max_size_mm",
            number(20, 5000).times(2),
            derived("that of a fab that is named"),
            "The largest board to order. A larger panel is divided into tiles."),
    MAX_JOINTS(
            "board.max_joints",
            number(1, 1e5),
            derived("128, where the other limits allow it"),
            "The most solder joints between the tiles of one panel."),
    JOINT(
            "board.joint",
            oneOf("holes", "pads"),
            derived("\"holes\", where they fit"),
            "How tiles are joined: by a wire link between two plated holes, or, on a board of two layers, by a strip across two pads."),
    SHARED(
            "board.shared",
            FLAG,
            usually(false),
            "In a rig, neighbouring coils that have this setting share one board, each on layers of its own."),
    LAYERS_BEFORE(
            "board.layers_before",
            whole(0, 30),
            usually(0),
            "The number of layers in front of this coil that it leaves free. A rig sets this for a shared board."),
    LAYERS_BEHIND(
            "board.layers_behind",
            whole(0, 30),
            usually(0),
            "The number of layers behind this coil that it leaves free. A rig sets this for a shared board."),
    FAB_NAME("fab.name", TEXT, derived("the profile's"), "The board house's name, for messages and the report."),
    FAB_SOURCE("fab.source", TEXT, derived("the profile's"), "Where the rules come from."),
    FAB_DATE("fab.date", TEXT, derived("the profile's"), "When the rules were read."),
    FAB_SIZE(
            "fab.max_size_mm",
            number(20, 5000).times(2),
            derived("the profile's"),
            "The largest board that the fab makes."),
    FAB_LAYERS(
            "fab.max_layers", whole(2, 100), derived("the profile's"), "The most layers of copper that the fab makes."),
    FAB_INSULATION(
            "fab.min_insulation_mm",
            number(0.01, 1),
            derived("the profile's"),
            "The thinnest prepreg or core that the fab uses."),
    FAB_ASPECT(
            "fab.max_aspect_ratio",
            number(1, 50),
            derived("the profile's"),
            "The greatest ratio of a board's thickness to the diameter of its vias."),
    RULES("fab.rules", TABLES, derived("the profile's"), "The fab's rules for each thickness of copper."),
    RULE_COPPER("fab.rules.copper_um", number(9, 420), needed(), "These rules hold for copper up to this thickness."),
    RULE_TRACK("fab.rules.track_mm", number(0.01, 10), needed(), "The narrowest track that the fab makes."),
    RULE_GAP("fab.rules.gap_mm", number(0.01, 10), needed(), "The narrowest gap that the fab makes."),
    RULE_HOLE("fab.rules.hole_mm", number(0.1, 2), needed(), "The smallest plated hole that the fab makes."),
    RULE_RING("fab.rules.ring_mm", number(0.05, 1), needed(), "The narrowest ring of copper round a hole."),
    RULE_EDGE(
            "fab.rules.edge_mm",
            number(0.1, 2),
            needed(),
            "The least distance from copper to an edge, a window or an unplated hole."),
    RULE_INNER_EDGE(
            "fab.rules.inner_edge_mm",
            number(0.1, 2),
            derived("as edge_mm"),
            "The least distance from copper to an edge, on a board with inner layers."),
    STACKS("fab.stacks", TABLES, none(), "The stack-ups that the fab offers."),
    STACK_LAYERS("fab.stacks.layers", whole(2, 32), needed(), "The number of copper layers in this stack-up."),
    STACK_THICKNESS("fab.stacks.thickness_mm", number(0.1, 10), needed(), "The thickness of the finished board."),
    STACK_INNER(
            "fab.stacks.inner_copper_um",
            number(9, 420),
            derived("as outside"),
            "The thickness of the copper on the inner layers."),
    STACK_PREPREG(
            "fab.stacks.prepreg_mm",
            number(0.01, 5),
            derived("about 0.2"),
            "The thickness of the insulation under each outer layer and between two cores."),
    PROFILE(
            "machine.profile",
            TEXT,
            usually("haas-tm2"),
            "The mill: a profile that coilmill new lists, or a file beside the design."),
    MACHINE_NAME("machine.name", TEXT, needed(), "The machine's name, for setup sheets and programs."),
    DIALECT(
            "machine.dialect",
            oneOf("haas", "linuxcnc", "grbl"),
            needed(),
            "The kind of G-code that the machine's control reads."),
    UNITS(
            "machine.units",
            oneOf("mm", "inch"),
            usually("mm"),
            "The units of the programs. On a Haas they must match Setting 9."),
    TRAVEL("machine.travel_mm", number(20, 20_000).times(3), needed(), "The machine's travel along X, Y and Z."),
    MAX_RPM("machine.max_rpm", whole(100, 100_000), needed(), "The greatest speed of the spindle."),
    MAX_FEED("machine.max_feed_mm_min", number(10, 100_000), needed(), "The greatest feed that a program may use."),
    RAPID(
            "machine.rapid_mm_min",
            number(10, 200_000),
            usually(5080),
            "The speed of rapid moves. It is used only to estimate times."),
    ACCELERATION(
            "machine.acceleration_mm_s2",
            number(10, 100_000),
            usually(250),
            "The machine's acceleration, for estimates of time. Tight arcs are slowed so that they need at most half of it."),
    SPEEDER(
            "machine.speeder_ratio",
            number(1, 20),
            usually(1),
            "The ratio of a speeder that holds the cutter. 1 means that there is none."),
    AIR_SPINDLE(
            "machine.air_spindle_rpm",
            whole(0, 200_000),
            usually(0),
            "The speed of an air spindle that holds the cutter and is fitted by hand. 0 means that there is none."),
    WORK_OFFSET(
            "machine.work_offset",
            TEXT,
            usually("G54"),
            "The work offset: G54 to G59, or on a Haas also G154 P1 to P99."),
    FIRST_PROGRAM(
            "machine.first_program_number",
            whole(1, 89_999),
            usually(1001),
            "The number of the first program. Each further program takes the next number, but 9000 to 9999 are skipped."),
    MAX_PROGRAM(
            "machine.max_program_kB",
            whole(20, 1_000_000),
            usually(750),
            "The largest program that the control takes. Longer programs are split."),
    RESTART(
            "machine.restart_every_min",
            number(1, 600),
            usually(15),
            "The rough time between numbered blocks that set every mode again, at which you can restart."),
    TOOL_CHANGE(
            "machine.tool_change",
            oneOf("m06", "separate-programs"),
            usually("m06"),
            "Whether tools are changed with M06, or each tool gets a program of its own."),
    CHANGE_TIME(
            "machine.tool_change_s",
            number(0, 3600),
            usually(15),
            "The time for a change of tool, for estimates. A change by hand counts as two minutes at least."),
    CHANGE_HEIGHT(
            "machine.tool_change_height_mm",
            number(5, 500),
            usually(50),
            "The height above the work at which M06 is given, on a machine that does not home."),
    RETRACT(
            "machine.retract",
            oneOf("home", "clearance"),
            usually("home"),
            "How the tool retracts. home uses G53, and clearance suits a machine without home switches."),
    HOME_HEIGHT(
            "machine.home_z_mm",
            number(-100, 0),
            derived("0; -2 for grbl"),
            "The machine's Z to which G53 retracts. It is below zero for grbl, whose home switch trips at zero."),
    SPIN_UP("machine.spin_up_s", number(0, 120), usually(0), "The time to wait after the spindle starts."),
    COOLANT(
            "machine.coolant",
            oneOf("air", "flood", "off"),
            usually("air"),
            "Whether the programs turn on an air blast, flood coolant, or neither."),
    AIR_CODES("machine.air_codes", NAMES, usually(List.of("M83", "M84")), "The codes that turn the air on and off."),
    FLOOD_CODES(
            "machine.flood_codes",
            NAMES,
            usually(List.of("M08", "M09")),
            "The codes that turn the flood coolant on and off."),
    WORKHOLDING(
            "machine.workholding",
            TEXT,
            usually("tape or vacuum on a skimmed spoil board; no clamp above the face"),
            "How the stock is held, in the words that setup sheets and programs are to use."),
    BREAKTHROUGH(
            "machine.breakthrough_mm",
            number(0.05, 2),
            usually(0.2),
            "How deep a through cut goes into the spoil board. The stock may be this much thicker than the drawing."),
    CUT_OUTLINE(
            "machine.cut_outline",
            FLAG,
            usually(false),
            "Whether to cut each sheet out of oversize stock, where tabs hold it."),
    STOCK_MARGIN(
            "machine.stock_margin_mm",
            number(3, 200),
            usually(10),
            "How far oversize stock reaches beyond the sheet. It must be at least 2 mm more than the outliner's diameter."),
    TAB_WIDTH(
            "machine.tab_width_mm",
            number(1, 30),
            usually(5),
            "The length of a tab along the outline, or along a window's edge."),
    TAB_HEIGHT(
            "machine.tab_height_mm",
            number(0.1, 10),
            usually(0.8),
            "The height of a tab. It may be up to half the sheet's thickness."),
    TAB_SPACING(
            "machine.tab_spacing_mm",
            number(50, 2000),
            usually(150),
            "The distance between tabs. Every side gets at least one."),
    CORNER_ROUNDING(
            "machine.corner_rounding_mm",
            number(0, 1),
            usually(0.01),
            "The path tolerance for G187 or G64. 0 leaves the control's own setting."),
    CLEARANCE("machine.clearance_mm", number(1, 100), usually(3), "The height of the moves between cuts."),
    CUTTER_NUMBER(
            "machine.cutter_tool_number",
            whole(1, 99),
            usually(1),
            "The tool number of the cutter, which is the end mill for grooves and labels."),
    CUTTER_DIAMETER(
            "machine.cutter_diameter_mm",
            number(0.1, 20),
            derived("the groove's width; for several turns, the largest stock size up to 6"),
            "The diameter of the cutter. One that is narrower than the groove makes several passes side by side."),
    CUTTER_FLUTES(
            "machine.cutter_flutes",
            whole(1, 8),
            usually(2),
            "The number of the cutter's flutes, from which its feed is calculated."),
    FLUTE_LENGTH(
            "machine.cutter_flute_length_mm",
            number(0.1, 100),
            derived("three diameters"),
            "The length of the cutter's flutes. They must reach the floor of a join."),
    CUTTER_RPM(
            "machine.cutter_rpm",
            whole(100, 200_000),
            derived("max_rpm, times the speeder's ratio"),
            "The speed of both end mills. The outliner stays within max_rpm."),
    CHIP_LOAD(
            "machine.chip_load_mm",
            number(0.001, 1),
            derived("a fortieth of the diameter"),
            "The cutter's feed for each tooth. A chip that is too thin melts the plastic."),
    STEP_DOWN(
            "machine.step_down_mm",
            number(0.02, 20),
            derived("half the groove's width, at most 0.55 diameters"),
            "The depth of the cutter's deepest pass."),
    CUTTER_LIFE(
            "machine.cutter_life_m",
            number(0, 100_000),
            usually(0),
            "The length of cut after which a fresh cutter is due. It is at least 1 m, or 0 for no limit."),
    SISTERS(
            "machine.sister_tool_numbers",
            NAMES,
            none(),
            "The numbers of spare cutters in the changer. They are used in turn before the program stops for more."),
    RAMP_ANGLE(
            "machine.ramp_angle_deg",
            number(0.5, 20),
            usually(3),
            "The slope at which an end mill enters solid stock."),
    PLUNGE(
            "machine.plunge_feed_percent",
            number(5, 100),
            usually(33),
            "The share of the feed at which an end mill goes straight down, beside the sheet or into a groove."),
    OUTLINER_NUMBER(
            "machine.outliner_tool_number",
            whole(1, 99),
            usually(3),
            "The tool number of the outliner, which is the end mill for windows and outlines."),
    OUTLINER_DIAMETER(
            "machine.outliner_diameter_mm",
            number(1, 12),
            usually(3),
            "The diameter of the outliner. No corner of a window can be sharper than its radius."),
    OUTLINER_FLUTES(
            "machine.outliner_flutes",
            whole(1, 8),
            usually(2),
            "The number of the outliner's flutes, from which its feed is calculated."),
    OUTLINER_FLUTE_LENGTH(
            "machine.outliner_flute_length_mm",
            number(1, 200),
            derived("six diameters, and at least 12"),
            "The length of the outliner's flutes. They must reach through the sheet."),
    OUTLINER_CHIP_LOAD(
            "machine.outliner_chip_load_mm", number(0.001, 1), usually(0.05), "The outliner's feed for each tooth."),
    OUTLINER_STEP_DOWN(
            "machine.outliner_step_down_mm",
            number(0.02, 20),
            usually(1.1),
            "The depth of the outliner's deepest pass."),
    COUNTERSINK_NUMBER(
            "machine.countersink_tool_number",
            whole(1, 99),
            usually(4),
            "The tool number of a countersink of 90 degrees."),
    COUNTERSINK_DIAMETER(
            "machine.countersink_diameter_mm",
            number(1, 40),
            usually(10),
            "The diameter of the countersink. It must be at least that of the screw's head."),
    COUNTERSINK_RPM(
            "machine.countersink_rpm",
            whole(100, 100_000),
            usually(1000),
            "The speed of the countersink. It takes half the drill's feed."),
    SCREW_HEAD(
            "machine.screw_head_mm",
            number(0, 23),
            derived("1.9 drills"),
            "The diameter of a countersunk hole at the face, up to 2.3 times the drill's. 0 leaves the holes plain."),
    DOWEL_NUMBER(
            "machine.dowel_tool_number",
            whole(1, 99),
            usually(5),
            "The tool number of the drill for dowels and cable ties."),
    DOWEL_DIAMETER("machine.dowel_diameter_mm", number(1, 10), usually(3), "The diameter of the dowels."),
    DRILL_NUMBER("machine.drill_tool_number", whole(1, 99), usually(2), "The tool number of the drill for screws."),
    DRILL_DIAMETER(
            "machine.drill_diameter_mm",
            number(1, 10),
            usually(3.4),
            "The diameter of the drill for screws. The default clears an M3 screw."),
    MOUNTING_DRILLS(
            "machine.mounting_drill_tool_numbers",
            NAMES,
            derived("7, 8 and so on; 10 more where one is taken"),
            "The tool numbers of the drills for other sizes of mounting hole, from the smallest."),
    DRILL_RPM("machine.drill_rpm", whole(100, 100_000), usually(2000), "The speed of the drills."),
    DRILL_FEED("machine.drill_feed_mm_min", number(1, 5000), usually(100), "The feed of the drills."),
    DRILL_PECK("machine.drill_peck_mm", number(0.1, 50), usually(1.5), "The depth of a drill's deepest peck."),
    PROBE(
            "machine.probe",
            oneOf("touch", "dial"),
            derived("dial on a Haas, else touch"),
            "How a warped sheet is measured: by a touch probe that logs, or by a dial gauge that you read at each stop."),
    PROBE_NUMBER(
            "machine.probe_tool_number",
            whole(1, 99),
            derived("6, or 16 if that is taken"),
            "The tool number of the probe or the dial gauge."),
    KERNEL(
            "solid.kernel",
            oneOf("direct", "occt"),
            usually("direct"),
            "How the STEP solids are made. direct writes their faces at once. occt has Open CASCADE sweep each groove and cut it from the sheet."),
    STL(
            "solid.stl",
            FLAG,
            derived("true with occt"),
            "Whether to write each sheet and the coupon as STL too, within 0.02 mm, for a printed former.");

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

    /** The key's table, such as panels, or panels.windows. */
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
