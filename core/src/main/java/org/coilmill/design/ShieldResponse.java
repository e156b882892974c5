package org.coilmill.design;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.field.DipoleSheet;
import org.coilmill.field.Surroundings;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;

/** What the surroundings add to the field and the inductance of each function of a basis. */
final class ShieldResponse {
    /** The number of cells of the grid from which the functions' moments are summed. */
    private static final int CELLS = 96;

    private final Basis basis;
    private final Surroundings around;

    /** The upper plane and the lower; none in free space. */
    private final List<DipoleSheet> sheets;

    private final List<Function<Vec3, List<Vec3>>> fields;
    private final Map<Vec3, List<List<Vec3>>> known = new ConcurrentHashMap<>();

    ShieldResponse(Basis basis, Planes planes, Surroundings around) {
        this.basis = basis;
        this.around = around;
        sheets = around.isFree() ? List.of() : sheets(basis, planes);
        fields = sheets.parallelStream().map(around::addedField).toList();
    }

    private static List<DipoleSheet> sheets(Basis basis, Planes planes) {
        DipoleSheet sheet = DipoleSheet.of(
                basis.alone(0).bounds(),
                IntStream.range(0, basis.size())
                        .parallel()
                        .mapToObj(m -> {
                            DoubleStream.Builder values = DoubleStream.builder();
                            basis.alone(m).scan(CELLS, sample -> values.add(sample.value()));
                            return values.build().toArray();
                        })
                        .toList());
        return Stream.of(0.5, -0.5)
                .map(side -> sheet.placed(
                        planes.frame().place(new Frame(Vec3.Z.times(side * planes.separation()), Vec3.X, Vec3.Y))))
                .toList();
    }

    /** Added to the first of some fields, with the lower plane as it is for 1 and reversed for -1. */
    List<Vec3> addedTo(List<Vec3> free, Vec3 point, int lower) {
        if (sheets.isEmpty()) {
            return free;
        }
        List<List<Vec3>> added = known.computeIfAbsent(
                point,
                unused -> fields.stream().map(plane -> plane.apply(point)).toList());
        return IntStream.range(0, free.size())
                .mapToObj(m -> m < basis.size()
                        ? free.get(m)
                                .plus(added.get(0).get(m))
                                .plus(added.get(1).get(m).times(lower * basis.lowerSign(m)))
                        : free.get(m))
                .toList();
    }

    double[][] addedTo(double[][] henries) {
        for (int one = 0; one < sheets.size(); one++) {
            for (int other = 0; other < sheets.size(); other++) {
                double[][] added = around.addedLinkage(sheets.get(one), sheets.get(other));
                for (int m = 0; m < henries.length; m++) {
                    for (int n = 0; n < henries.length; n++) {
                        double half = (one == 0 ? 1 : basis.lowerSign(m))
                                * (other == 0 ? 1 : basis.lowerSign(n))
                                * added[m][n]
                                / 2;
                        henries[m][n] += half;
                        henries[n][m] += half;
                    }
                }
            }
        }
        return henries;
    }
}
