package org.coilmill.engine.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.coil.Rig;
import org.coilmill.coil.Stack;
import org.coilmill.engine.manifest.Item;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.ManifestJson;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.export.Output;
import org.coilmill.geometry.Decimals;

/** A rig described: on the terminal, as {@code rig.json}, and as one page that leads to each coil's own. */
public record RigReport(Rig rig, List<List<Double>> inductances) {
    /**
     * What the page shows of one coil.
     *
     * @param materials without what depends on a machine, which is in the report of a milled coil
     */
    public record Member(
            int number,
            String name,
            List<Summary.Row> figures,
            String layout,
            List<Item> materials,
            Optional<Manifest> milled) {}

    /** A table with a row and a column for each coil. */
    private record Matrix(String title, String meaning, List<List<String>> rows) {}

    public List<Summary.Row> summary() {
        List<Summary.Row> rows = new ArrayList<>();
        for (Matrix matrix : matrices(rig.crossTalk())) {
            for (List<String> row : matrix.rows) {
                rows.add(new Summary.Row(
                        row.equals(matrix.rows.get(0)) ? matrix.title : "",
                        row.stream()
                                .skip(1)
                                .map(cell -> String.format(Locale.ROOT, "%9s", cell))
                                .collect(Collectors.joining(" ", "", "  " + row.get(0)))));
            }
        }
        return rows;
    }

    private List<Matrix> matrices(List<List<Double>> crossTalk) {
        double least = IntStream.range(0, inductances.size())
                .mapToDouble(i -> inductances.get(i).get(i))
                .min()
                .orElse(1);
        int decimals = (int) Math.max(0, Math.min(9, 3 - Math.floor(Math.log10(least))));
        List<Matrix> all = new ArrayList<>(List.of(matrix(
                "Inductance, mH",
                "Self and mutual, from the wires as routed.",
                inductances,
                value -> Decimals.fixed(value, decimals))));
        if (inductances.size() > 1) {
            all.add(matrix(
                    "Coupling",
                    "The mutual inductance over the geometric mean of the two self-inductances.",
                    coupling(),
                    value -> Decimals.fixed(value, 4)));
            all.add(matrix(
                    "Cross-talk, %",
                    "Each row is a coil's target. Each column gives how much of it that coil makes with the same current.",
                    crossTalk,
                    value -> Decimals.fixed(value, 2)));
            if (rig.coils().stream().anyMatch(coil -> coil.spec().drive().rate() > 0)) {
                all.add(matrix(
                        "Induced, V",
                        "The voltage in each row's coil while the column's coil rises to its working current. A coil with no rise time induces none.",
                        induced(),
                        value -> Decimals.fixed(value, 3)));
            }
        }
        return all;
    }

    private Matrix matrix(String title, String meaning, List<List<Double>> values, Function<Double, String> text) {
        return new Matrix(
                title,
                meaning,
                IntStream.range(0, values.size())
                        .filter(i -> !values.get(i).isEmpty())
                        .mapToObj(i -> headed(
                                rig.coils().get(i).spec().name(),
                                values.get(i).stream().map(text).toList()))
                        .toList());
    }

    private List<List<Double>> table(ToDoubleBiFunction<Integer, Integer> cell) {
        return IntStream.range(0, inductances.size())
                .mapToObj(i -> IntStream.range(0, inductances.size())
                        .mapToObj(j -> cell.applyAsDouble(i, j))
                        .toList())
                .toList();
    }

    private List<List<Double>> coupling() {
        return table((i, j) -> inductances.get(i).get(j)
                / Math.sqrt(inductances.get(i).get(i) * inductances.get(j).get(j)));
    }

    private List<List<Double>> induced() {
        return table((i, j) -> inductances.get(i).get(j)
                / 1000
                * rig.coils().get(j).current()
                * rig.coils().get(j).spec().drive().rate());
    }

    /** What {@code rig.json} holds. */
    public RigManifest manifest() {
        return new RigManifest(
                Manifest.FORMAT,
                rig.spec().name(),
                rig.coils().stream()
                        .map(coil -> new RigManifest.Entry(
                                coil.spec().name(), coil.spec().name()))
                        .toList(),
                inductances,
                coupling(),
                rig.crossTalk(),
                induced(),
                Stack.of(rig.spec()).stream().map(RigReport::layers).toList());
    }

    private static List<RigManifest.Layer> layers(Stack stack) {
        List<Stack.Layer> layers = stack.layers();
        return IntStream.range(0, layers.size())
                .mapToObj(i -> {
                    double face = layers.get(i).panel().from();
                    return new RigManifest.Layer(
                            layers.get(i).names(),
                            face,
                            layers.get(i).back() - face,
                            i == 0 ? 0 : face - layers.get(i - 1).back());
                })
                .toList();
    }

    public void write(List<Member> members, Output output) throws IOException {
        RigManifest manifest = manifest();
        output.write(RigManifest.FILE, ManifestJson.text(manifest));
        Map<String, Object> page = page(members);
        page.put("matrices", matrices(manifest.crossTalk()));
        output.write(
                "report.html",
                RigShop.filled(
                        Resources.template("rig.html").execute(page),
                        members.stream()
                                .flatMap(member -> member.milled.stream())
                                .toList()));
    }

    private Map<String, Object> page(List<Member> members) {
        Map<String, Object> page = PageFigures.opening(
                rig.spec().name(), Verdict.of(rig), rig.coils(), rig.findings(), finding -> Caution.of(finding, rig));

        page.put(
                "headlines",
                rig.coils().stream()
                        .flatMap(coil -> coil
                                .performance()
                                .map(Headline::strength)
                                .map(strength -> strength.named(coil.spec().name()))
                                .stream())
                        .toList());
        page.put("coils", members);
        List<Stack> stacks = Stack.of(rig.spec());
        page.put("stacks", stacks.stream().map(StackSection::of).toList());
        page.put(
                "materials",
                Materials.rows(Stream.concat(
                                members.stream().flatMap(member -> member.materials.stream()),
                                stacks.stream().flatMap(stack -> Materials.of(stack).stream()))
                        .toList()));
        page.put(
                "mountings",
                rig.coils().stream()
                        .flatMap(coil -> coil.mountings().stream()
                                .map(mounting -> headed(coil.spec().name(), PageFigures.mounting(mounting))))
                        .toList());

        return page;
    }

    private static List<String> headed(String name, List<String> cells) {
        return Stream.concat(Stream.of(name), cells.stream()).toList();
    }
}
