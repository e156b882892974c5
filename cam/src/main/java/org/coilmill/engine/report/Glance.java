package org.coilmill.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.check.Sentences;
import org.coilmill.coil.BoardBuild;
import org.coilmill.coil.Coil;
import org.coilmill.coil.Rig;
import org.coilmill.coil.Stock;
import org.coilmill.milling.sheets.Milling;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.MillSpec;
import org.coilmill.winding.WoundCoil;

/** What the live page shows of a design. Its pictures and its figures are those of the reports. */
public final class Glance {
    /** A whole result. Its state is good, caution or refused. */
    public record View(
            String state, String verdict, List<String> notes, List<Found> findings, String scene, List<Member> coils) {}

    record Member(String name, List<Headline> headlines, List<Picture> pictures) {}

    /** The part is that which a finding names. */
    record Picture(String name, String part, String svg) {}

    /** The coil's number is -1 for a finding about the whole rig. */
    record Found(int coil, FindingsPage.Card card, List<Map<String, String>> remedies) {}

    private Glance() {}

    public static View of(Rig rig) {
        boolean isRig = rig.spec().isRig();
        String verdict = (isRig ? "This rig" : "This coil") + " cannot be made as it is.";
        String state = "refused";
        if (rig.isSound()) {
            Verdict sound = isRig ? Verdict.of(rig) : Verdict.of(rig.coils().get(0));
            state = sound.troubles().isEmpty() ? "good" : "caution";
            verdict = sound.troubles().isEmpty()
                    ? sound.praise()
                    : (isRig ? "This rig" : "This coil")
                            + " can be made, but it may not do its job. Read the warnings.";
        }
        boolean hasPanels = !rig.coils().isEmpty()
                && rig.coils().stream().noneMatch(coil -> coil.mountings().isEmpty());
        ForkJoinTask<String> scene =
                ForkJoinTask.adapt(() -> hasPanels ? Scene.of(rig.coils()) : "").fork();
        List<Member> members = IntStream.range(0, rig.coils().size())
                .parallel()
                .mapToObj(i -> member(rig.coils().get(i), rig.onBoardOf(i)))
                .toList();
        return new View(
                state,
                verdict,
                rig.spec().notes().stream().map(Sentences::of).toList(),
                findings(rig),
                scene.join(),
                members);
    }

    /** For each coil, the name and the SVG of each plot of its field, with its map first. */
    public static List<?> plots(Rig rig) {
        return rig.coils().stream()
                .map(coil -> coil.wound().series().isPresent() ? Plots.ofField(coil) : List.<Plots.Plot>of())
                .toList();
    }

    private static List<Found> findings(Rig rig) {
        List<Finding> left = new ArrayList<>(rig.findings());
        List<Found> found = new ArrayList<>();
        for (int i = 0; i < rig.coils().size(); i++) {
            Coil coil = rig.coils().get(i);
            List<Mark> marks = Mark.of(coil).stream()
                    .filter(mark -> left.remove(rig.spec().about(coil.spec(), mark.told())))
                    .toList();
            List<FindingsPage.Card> cards = FindingsPage.cards(coil, marks, "");
            for (int k = 0; k < cards.size(); k++) {
                found.add(new Found(
                        i,
                        cards.get(k),
                        remedies(rig.spec().about(coil.spec(), marks.get(k).told()))));
            }
        }
        left.forEach(finding -> found.add(new Found(-1, FindingsPage.card(finding), remedies(finding))));
        return found;
    }

    private static List<Map<String, String>> remedies(Finding finding) {
        return finding.remedies().stream().map(Remedy::settings).toList();
    }

    private static Member member(Coil coil, List<Coil> together) {
        Member plain = new Member(
                coil.spec().name(),
                Headline.of(coil),
                IntStream.range(0, coil.windings().size())
                        .mapToObj(i -> new Picture(
                                WoundCoil.part(i),
                                WoundCoil.part(i),
                                Layout.marked(coil, i).element(WoundCoil.part(i) + ": layout and findings")))
                        .toList());
        return together.stream().allMatch(Coil::isSound)
                ? coil.spec()
                        .process()
                        .choose(mill -> milled(plain, coil, mill), stack -> printed(plain, coil, stack, together))
                : plain;
    }

    private static Member milled(Member plain, Coil coil, MillSpec mill) {
        double hours = Stock.of(coil.wound(), new Milling(coil.spec().panels(), mill)).stream()
                        .mapToDouble(Stock::minutes)
                        .max()
                        .orElseThrow()
                / 60;
        String[] time = Summary.duration(60 * hours).split(" ", 2);
        return new Member(
                plain.name,
                with(plain, new Headline("Milling", hours, time[0], time[1], "for each panel", /* isOver= */ false)),
                plain.pictures);
    }

    /** A board shows the copper of each layer. Its loops with their marks follow, if a finding has a place. */
    private static Member printed(Member plain, Coil coil, BoardStack stack, List<Coil> together) {
        List<BoardBuild.Part> parts = BoardBuild.parts(coil, stack, together);
        int boards = parts.stream()
                .mapToInt(part -> part.copies() * part.boards().size())
                .sum();
        Stream<Picture> layers = parts.stream()
                .flatMap(part -> stack.ownLayers()
                        .mapToObj(layer -> new Picture(
                                (parts.size() > 1 ? part.name() + ": " : "") + stack.name(layer),
                                part.name(),
                                BoardReport.picture(part, layer))));
        return new Member(
                plain.name,
                with(
                        plain,
                        new Headline(
                                "Boards",
                                boards,
                                4,
                                "",
                                BoardReport.size(parts.get(0).boards().get(0)))),
                Stream.concat(
                                layers,
                                plain.pictures.stream()
                                        .filter(unused -> Mark.of(coil).stream().anyMatch(Mark::hasPlace)))
                        .toList());
    }

    private static List<Headline> with(Member member, Headline last) {
        return Stream.concat(member.headlines.stream(), Stream.of(last)).toList();
    }
}
