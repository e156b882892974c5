package org.coilmill.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.spec.Refusal;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Holds the STEP files of an output folder against what {@code report.json} says of them. */
@Internal
public record SolidCheck(int files, List<Fault> faults) {
    private static final double BOUNDS_TOLERANCE = 0.02;

    /** The error that is allowed in a volume, as a share of what is removed from the plain block. */
    private static final double VOLUME_TOLERANCE = 0.005;

    /** A sheet of the user's own part may not fill its box. */
    private record Expected(
            Path file, String name, int solids, Box bounds, double thickness, double volume, boolean fillsBox) {}

    public static SolidCheck of(BuiltCoil coil, Inspector inspector, Consumer<String> progress) {
        Set<Expected> all = new LinkedHashSet<>();
        for (Manifest.Panel panel : coil.report().panels()) {
            List<Vec2> corners = new ArrayList<>();
            List<Expected> sheets = new ArrayList<>();
            for (Manifest.Sheet sheet : panel.sheets()) {
                corners.addAll(sheet.boundsMm().corners());
                sheets.add(piece(coil, sheet.piece(), sheet.precut() == null));
            }
            if (!sheets.isEmpty()) {
                String name = panel.step();
                all.add(new Expected(
                        coil.file(name),
                        name,
                        sheets.size(),
                        Box.around(corners),
                        sheets.get(0).thickness,
                        sheets.stream().mapToDouble(Expected::volume).sum(),
                        /* fillsBox= */ true));
            }
            all.addAll(sheets);
            if (panel.backingBoard() != null) {
                all.add(piece(coil, panel.backingBoard(), /* fillsBox= */ true));
            }
        }
        all.add(piece(coil, coil.report().coupon(), /* fillsBox= */ true));
        List<Fault> faults = List.copyOf(all).parallelStream()
                .flatMap(expected -> {
                    progress.accept("Reading " + expected.name);
                    return faults(expected, inspector).stream()
                            .map(message -> new Fault(expected.name, 1, "solid", message));
                })
                .toList();
        return new SolidCheck(all.size(), faults);
    }

    private static Expected piece(BuiltCoil coil, Manifest.Piece piece, boolean fillsBox) {
        Vec3 size = piece.sizeMm();
        return new Expected(
                coil.file(piece.step()),
                piece.step(),
                1,
                new Box(0, 0, size.x(), size.y()),
                size.z(),
                piece.volumeMm3(),
                fillsBox);
    }

    private static List<String> faults(Expected expected, Inspector inspector) {
        Inspector.Model model;
        try {
            model = inspector.inspect(expected.file);
        } catch (Refusal e) {
            return List.of(String.valueOf(e.getMessage()).replace(expected.file + ": ", ""));
        }
        List<String> faults = new ArrayList<>();
        if (!model.valid() || model.solids() != expected.solids) {
            faults.add("it holds " + model.solids()
                    + (model.valid() ? " solids, not " + expected.solids : " solids, and is not valid"));
        }
        Box box = expected.bounds;
        Vec3 below = model.bounds().get(0).minus(new Vec3(box.minX(), box.minY(), -expected.thickness));
        Vec3 above = new Vec3(box.maxX(), box.maxY(), 0).minus(model.bounds().get(1));
        if (Stream.of(below, above)
                .flatMap(spare -> Vec3.AXES.stream().map(spare::dot))
                .anyMatch(spare -> spare < -BOUNDS_TOLERANCE || (expected.fillsBox && spare > BOUNDS_TOLERANCE))) {
            faults.add("its bounds are not those of the report");
        }
        double block = box.width() * box.height() * expected.thickness;
        if (!(Math.abs(model.volume() - expected.volume)
                <= VOLUME_TOLERANCE * (block - expected.volume) + 1e-6 * block)) {
            faults.add("its volume is " + Decimals.fixed(model.volume(), 1) + " mm^3, not "
                    + Decimals.fixed(expected.volume, 1));
        }
        return faults;
    }
}
