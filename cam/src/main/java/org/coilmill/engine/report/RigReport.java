package org.coilmill.engine.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.coil.Rig;
import org.coilmill.coil.Stack;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.export.Output;
import org.coilmill.geometry.Decimals;
import org.coilmill.spec.CoilSpec;

/** A rig described: on the terminal, as {@code rig.json}, and as one page that leads to each coil's own. */
public record RigReport(Rig rig, List<List<Double>> inductances) {
    /** What the page shows of one coil. */
    public record Member(int number, String name, List<Summary.Row> figures, String layout, List<Item> materials) {}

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

    public void write(List<Member> members, Output output) throws IOException {
        output.write(
                RigManifest.FILE,
                ManifestJson.text(new RigManifest(
                        Manifest.FORMAT,
                        rig.spec().name(),
                        members.stream()
                                .map(member -> new RigManifest.Entry(member.name, member.name))
                                .toList(),
                        inductances)));
        output.write("report.html", Resources.template("rig.html").execute(page(members)));
    }

    private Map<String, Object> page(List<Member> members) {
        Map<String, Object> page =
                PageFigures.opening(rig.spec().name(), Verdict.of(rig), rig.coils(), rig.findings(), Caution::of);
        List<String> names = rig.spec().coils().stream().map(CoilSpec::name).toList();
        page.put(
                "headlines",
                rig.coils().stream()
                        .flatMap(coil -> coil
                                .performance()
                                .map(Summary::strength)
                                .map(row -> new Summary.Row(coil.spec().name() + ": " + row.label(), row.text()))
                                .stream())
                        .toList());
        page.put("coils", members);
        List<Stack> stacks = Stack.of(rig.spec());
        page.put("stacks", stacks.stream().map(StackSection::of).toList());
        page.put(
                "materials",
                Item.rows(Stream.concat(
                                members.stream().flatMap(member -> member.materials.stream()),
                                stacks.stream().flatMap(stack -> Materials.of(stack).stream()))
                        .toList()));
        page.put(
                "mountings",
                rig.coils().stream()
                        .flatMap(coil -> coil.mountings().stream()
                                .map(mounting -> headed(coil.spec().name(), PageFigures.mounting(mounting))))
                        .toList());
        page.put(
                "inductances",
                IntStream.range(0, names.size())
                        .mapToObj(i -> headed(names.get(i), cells(i)))
                        .toList());
        return page;
    }

    private static List<String> headed(String name, List<String> cells) {
        return Stream.concat(Stream.of(name), cells.stream()).toList();
    }
}
