package org.coilmill.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coilmill.geometry.Pose;
import org.coilmill.geometry.Rows;
import org.coilmill.geometry.Vec2;

/** The heat that whole loops make in overlapping patches of a panel, and how moving the loops changes it. */
final class HeatMap {
    private static final double HALF = HeatPatches.SIDE / 2;

    /** A patch's edge is blurred over so many millimetres, so that a loop crosses it smoothly. */
    private static final double BLUR = 5;

    /** The number of cells that are watched. In one step of a fit, only the warmest can come to matter. */
    private static final int WATCHED = 24;

    private record Cell(int x, int y) {}

    private final double[] amplitudes;
    private final Symmetry symmetry;
    private final double flux;
    private final Map<Cell, double[]> rows = new LinkedHashMap<>();

    HeatMap(double[] amplitudes, Symmetry symmetry, double faces) {
        this.amplitudes = amplitudes;
        this.symmetry = symmetry;
        flux = HeatPatches.SQUARE_MM_A_SQUARE_METRE / (faces * HeatPatches.SIDE * HeatPatches.SIDE);
    }

    /** A straight piece of a loop and its mirror images. Each function shifts it to its right. */
    void add(Pose middle, double length, Model.Affine ohms, double[] shifts) {
        int parts = (int) Math.ceil(length / BLUR);
        double[] moving = Model.Affine.through(amplitudes, 0, Rows.times(shifts, ohms.at(amplitudes))).row;
        for (int part = 0; part < parts; part++) {
            Pose at = new Pose(middle.ahead(length * ((part + 0.5) / parts - 0.5)), middle.heading());
            for (Vec2 mirror : symmetry.mirrors()) {
                Vec2 point = mirrored(at.point(), mirror);
                Vec2 beside = mirrored(at.beside(-1), mirror);
                for (Cell cell : cellsAbout(point)) {
                    double[] row = rows.computeIfAbsent(cell, unused -> new double[ohms.row.length]);
                    Rows.add(row, flux / parts * share(cell, point), ohms.row);
                    Rows.add(row, flux / parts * (share(cell, beside) - share(cell, point)), moving);
                }
            }
        }
    }

    private static Vec2 mirrored(Vec2 point, Vec2 mirror) {
        return new Vec2(mirror.x() * point.x(), mirror.y() * point.y());
    }

    /** The cells round a point, among those on the positive side of each mirror. */
    private List<Cell> cellsAbout(Vec2 point) {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            Cell cell = new Cell(
                    (int) Math.rint(point.x() / HALF) + i / 3 - 1, (int) Math.rint(point.y() / HALF) + i % 3 - 1);
            if ((symmetry.x() == 0 || cell.x >= 0) && (symmetry.y() == 0 || cell.y >= 0) && share(cell, point) > 0) {
                cells.add(cell);
            }
        }
        return cells;
    }

    private static double share(Cell cell, Vec2 point) {
        return share(point.x() - HALF * cell.x) * share(point.y() - HALF * cell.y);
    }

    private static double share(double fromCentre) {
        return Math.max(0, Math.min(1, 0.5 + (HALF - Math.abs(fromCentre)) / BLUR));
    }

    /** The heat of the warmest cells, in watts a square metre at one ampere. */
    Stream<Model.Affine> warmest() {
        return rows.values().stream()
                .map(Model.Affine::new)
                .sorted(Comparator.comparingDouble(patch -> -patch.at(amplitudes)))
                .limit(WATCHED);
    }
}
