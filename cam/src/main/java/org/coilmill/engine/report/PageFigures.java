package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coilmill.check.Finding;
import org.coilmill.check.Sentences;
import org.coilmill.coil.Analysis;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Mounting;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.sheets.MachineWarnings;
import org.coilmill.winding.Performance;

/** What the page of any coil says, however it is made: its verdict, its field, and its place in the rig. */
final class PageFigures {
    /** Harmonics with a smaller share of the field are not listed. */
    private static final double NOTABLE = 1e-4;

    private static final int MOST_WARNINGS = 60;

    private PageFigures() {}

    static Map<String, Object> of(Coil coil, Analysis analysis, List<Summary.Row> figures) {
        Map<String, Object> page = opening(
                coil.spec().name(),
                Verdict.of(coil),
                List.of(coil),
                coil.findings(),
                finding -> Caution.of(finding, coil));
        page.put("headlines", Headline.of(coil));
        page.put("figures", figures);
        page.put("notes", coil.spec().notes().stream().map(Sentences::of).toList());
        page.put("cured", FindingsPage.cured(coil));
        page.put("plots", Plots.of(coil));
        page.put("designed", coil.performance().isPresent());
        page.put("settles", coil.spec().clearances().isBundled());
        page.put("harmonic", !analysis.harmonics().isEmpty());
        page.put("harmonics", harmonics(analysis));
        page.put(
                "assembly",
                analysis.assembly().stream()
                        .map(error -> List.of(
                                error.error(), percent(error.strengthChange()), percent(error.deviationChange())))
                        .toList());
        page.put(
                "mountings",
                coil.mountings().stream().map(PageFigures::mounting).toList());
        page.put("connections", connections(coil, ""));
        page.put(
                "opposed",
                coil.reversedPanel()
                        .map(panel -> "For "
                                + coil.spec()
                                        .goal()
                                        .orElseThrow()
                                        .target()
                                        .opposed()
                                        .orElseThrow()
                                        .name() + " instead: " + String.join(" ", connections(coil, panel))
                                + " With a supply for each panel, you can have any sum of the two.")
                        .orElse(""));
        page.put("resistance", Decimals.significant(coil.resistance(), 3));
        return page;
    }

    /** The values for the top of any page. The machine's warnings are added with the setup sheets, which {@code post} replaces. */
    static Map<String, Object> opening(
            String name,
            Verdict verdict,
            List<Coil> coils,
            List<Finding> findings,
            Function<Finding, Caution> caution) {
        List<Caution> warnings = findings.stream()
                .filter(finding -> !MachineWarnings.covers(finding.kind()))
                .map(caution)
                .toList();
        int more = warnings.size() - verdict.troubles().size();
        Map<String, Object> page = new HashMap<>();
        page.put("name", name);
        page.put("style", Resources.styles());
        page.put("script", Resources.scripts());
        page.put(
                "verdict",
                verdict.text()
                        + (more == 0 ? "" : " Read the warning" + (warnings.size() > 1 ? "s" : "") + " below first."));
        page.put("troubled", !verdict.troubles().isEmpty());
        page.put("scene", Scene.of(coils));
        page.put("shielded", coils.get(0).spec().shield().isPresent());
        List<Caution.Group> groups = Caution.grouped(warnings, MOST_WARNINGS);
        page.put("warnings", groups);
        page.put("moreWarnings", groups.stream().anyMatch(group -> group.count() > MOST_WARNINGS));
        return page;
    }

    private static List<List<String>> harmonics(Analysis analysis) {
        return analysis.harmonics().stream()
                .filter(content -> content.share() >= NOTABLE)
                .sorted(Comparator.comparingDouble(content -> -content.share()))
                .map(content -> List.of(
                        content.harmonic().name(),
                        Decimals.significant(content.strength(), 4) + " "
                                + content.harmonic().unitPerAmpere(),
                        Decimals.significant(100 * content.share(), 3) + " %"))
                .toList();
    }

    private static String percent(double fraction) {
        return (fraction >= 5e-6 ? "+" : "") + Decimals.fixed(100 * fraction, 3) + " %";
    }

    static List<String> mounting(Mounting mounting) {
        Frame frame = mounting.toRig();

        return List.of(
                mounting.name(),
                mounting.part(),
                Decimals.vector(frame.origin(), 1),
                axis(frame.zAxis()),
                axis(frame.xAxis()),
                axis(frame.yAxis()));
    }

    private static List<String> connections(Coil coil, String reversed) {
        List<String> steps = new ArrayList<>();
        String from = "The supply's plus";
        for (Mounting mounting : coil.mountings()) {
            boolean forwards = (mounting.currentSign() > 0) != mounting.name().equals(reversed);
            steps.add(from + " to " + (forwards ? "S" : "E") + " of panel " + mounting.name() + ".");
            from = (forwards ? "E" : "S") + " of panel " + mounting.name();
        }
        steps.add(from + " to the supply's minus.");
        if (coil.performance().flatMap(Performance::match).isPresent()
                && coil.spec().goal().orElseThrow().target().aboutMean()) {
            steps.add(
                    "Wired like this, a positive current makes the map's variation. To shim the magnet, run the current backwards.");
        }
        return steps;
    }

    /** The rig axis along which a direction lies, such as "-x". */
    private static String axis(Vec3 direction) {
        Vec3 nearest = Collections.max(Vec3.AXES, Comparator.comparingDouble(axis -> Math.abs(axis.dot(direction))));
        return (nearest.dot(direction) > 0 ? "+" : "-") + nearest.letter();
    }
}
