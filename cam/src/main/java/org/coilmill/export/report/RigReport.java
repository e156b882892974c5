package org.coilmill.export.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.coil.Build;
import org.coilmill.coil.Made;
import org.coilmill.coil.Printed;
import org.coilmill.coil.Rig;
import org.coilmill.export.Output;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Freeform;
import org.coilmill.geometry.Vec3;
import org.coilmill.manifest.Manifest;
import org.coilmill.manifest.ManifestJson;
import org.coilmill.manifest.RigManifest;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Slab;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A rig described: on the terminal, as {@code rig.json}, and as one page that leads to each coil's own. */
public record RigReport(Rig rig, List<List<Double>> inductances) {
    private record Member(String name, List<Summary.Row> figures, String layout) {}

    public static RigReport of(Rig rig) {
        return new RigReport(rig, rig.inductances());
    }

    public List<Summary.Row> summary() {
        List<Summary.Row> rows = new ArrayList<>();
        for (int i = 0; i < inductances.size(); i++) {
            rows.add(new Summary.Row(
                    i == 0 ? "Inductance, mH" : "",
                    cells(i).stream()
                            .map(cell -> String.format(Locale.ROOT, "%9s", cell))
                            .collect(Collectors.joining(
                                    " ", "", "  " + rig.coils().get(i).spec().name()))));
        }
        return rows;
    }

    /** To a thousandth of the least self-inductance, or better. */
    private List<String> cells(int row) {
        double least = IntStream.range(0, inductances.size())
                .mapToDouble(i -> inductances.get(i).get(i))
                .min()
                .orElseThrow();
        return inductances.get(row).stream()
                .map(each -> Decimals.fixed(each, (int) Math.max(0, Math.min(9, 3 - Math.floor(Math.log10(least))))))
                .toList();
    }

    public void write(List<Made> builds, Output output) throws IOException {
        output.write(
                RigManifest.FILE,
                ManifestJson.text(new RigManifest(
                        Manifest.FORMAT,
                        rig.spec().name(),
                        builds.stream()
                                .map(build -> new RigManifest.Entry(
                                        build.coil().spec().name(),
                                        build.coil().spec().name()))
                                .toList(),
                        inductances)));
        output.write(
                "report.html",
                Resources.template("rig.html")
                        .execute(Map.of(
                                "name",
                                rig.spec().name(),
                                "style",
                                Resources.text("report.css") + Resources.text("picture.css"),
                                "warnings",
                                rig.findings().stream()
                                        .map(finding -> finding.kind() + " at " + Decimals.place(finding.place()) + ": "
                                                + finding.message())
                                        .toList(),
                                "views",
                                IntStream.range(0, 3).mapToObj(this::view).toList(),
                                "coils",
                                builds.stream().map(RigReport::member).toList(),
                                "mountings",
                                builds.stream()
                                        .flatMap(build -> build.coil().mountings().stream()
                                                .map(mounting -> Stream.concat(
                                                                Stream.of(build.coil()
                                                                        .spec()
                                                                        .name()),
                                                                PageFigures.mounting(mounting).stream())
                                                        .toList()))
                                        .toList(),
                                "inductances",
                                IntStream.range(0, builds.size())
                                        .mapToObj(i -> Stream.concat(
                                                        Stream.of(builds.get(i)
                                                                .coil()
                                                                .spec()
                                                                .name()),
                                                        cells(i).stream())
                                                .toList())
                                        .toList())));
    }

    /** The panels, the regions and the shield, seen along an axis. */
    private Map<String, String> view(int along) {
        Frame back = Frame.facing(Vec3.AXES.get(along)).inverse();
        Function<Stream<Vec3>, Curve> hull = points -> Freeform.of(((Polygon) new GeometryFactory()
                                .createMultiPointFromCoords(points.map(point ->
                                                back.place(point).plan().coordinate())
                                        .toArray(Coordinate[]::new))
                                .convexHull()
                                .buffer(0.01, 1))
                        .getExteriorRing())
                .outline();
        List<CoilSpec> coils = rig.spec().coils();
        List<Curve> panels = coils.stream()
                .flatMap(coil -> coil.envelopes().stream())
                .map(Slab::corners)
                .map(hull)
                .toList();
        double reach = coils.stream()
                .flatMap(coil -> coil.envelopes().stream())
                .flatMap(Slab::corners)
                .mapToDouble(Vec3::length)
                .max()
                .orElseThrow();
        List<Curve> walls = coils
                .get(0)
                .shield()
                .map(shield ->
                        hull.apply(shield.region(2 * reach).surface(17).stream().map(shield.centre()::plus)))
                .stream()
                .toList();
        Svg svg = new Svg(Stream.concat(panels.stream(), walls.stream())
                .flatMap(curve -> curve.points(1).stream())
                .toList());
        svg.group(svg.unit() / 2, () -> walls.forEach(wall -> svg.curve(wall, "hole")));
        svg.group(svg.unit() / 8, () -> {
            panels.forEach(panel -> svg.curve(panel, "anticlockwise"));
            coils.stream()
                    .flatMap(coil -> coil.goal().stream())
                    .forEach(goal -> svg.curve(hull.apply(goal.target().surface().stream()), "clockwise"));
        });
        String caption = "Along " + "xyz".charAt(along) + ", with "
                + List.of("y to the right and z up", "x to the left and z up", "x to the right and y up")
                        .get(along);
        return Map.of("picture", svg.element(caption), "caption", caption);
    }

    private static Member member(Made made) {
        return new Member(
                made.coil().spec().name(),
                figures(made),
                made instanceof Build build
                        ? Layout.of(build.parts().get(0), build.spec())
                        : BoardReport.picture(
                                ((Printed) made).parts().get(0),
                                ((Printed) made).stack().before()));
    }

    public static List<Summary.Row> figures(Made made) {
        return made instanceof Build build
                ? Stream.concat(Summary.of(build).stream(), ShopPages.summary(build.job()).stream())
                        .toList()
                : BoardReport.summary((Printed) made);
    }
}
