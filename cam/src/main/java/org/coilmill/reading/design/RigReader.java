package org.coilmill.reading.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.spec.BoardStack;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Key;
import org.coilmill.spec.PanelSpec;
import org.coilmill.spec.ProcessSpec;
import org.coilmill.spec.Refusal;
import org.coilmill.spec.RigSpec;
import org.coilmill.spec.Settings;
import org.coilmill.spec.StackPlace;

/** Reads a design file with {@code [[coils]]}. Each coil becomes an ordinary design, with a place in its stack. */
public final class RigReader {
    private static final int MOST_COILS = 32;

    private static final Pattern NAME = Pattern.compile("(?iU)(?!(rig|report|files)\\.)\\w[\\w.-]{0,63}");

    /** What stands before a key on the command line that is for one coil alone. */
    private static final Pattern FOR_ONE = Pattern.compile("(?s)coils\\.([^=]+?)\\.(\\w+\\.\\w+\\s*=.*)");

    private record Member(String name, Settings settings, Settings assigned) {}

    private final Source source;
    private final BlankReader blanks;

    private RigReader(Source source, BlankReader blanks) {
        this.source = source;
        this.blanks = blanks;
    }

    /** A design with no {@code [[coils]]} is a rig of one. */
    public static RigSpec read(Source source, List<String> overrides, BlankReader blanks) {
        return TomlSettings.rig(source.text())
                .map(file -> new RigReader(source, blanks).rig(file.shared(), file.coils(), overrides))
                .orElseGet(() -> RigSpec.alone(DesignReader.read(source, overrides, blanks)));
    }

    private RigSpec rig(Settings shared, List<Settings> tables, List<String> overrides) {
        List<String> names = names(tables);
        List<String> forAll =
                overrides.stream().filter(FOR_ONE.asMatchPredicate().negate()).toList();
        List<MatchResult> forOne = overrides.stream()
                .filter(FOR_ONE.asMatchPredicate())
                .flatMap(each -> FOR_ONE.matcher(each).results())
                .toList();
        forOne.stream()
                .filter(each -> !names.contains(each.group(1)))
                .findFirst()
                .ifPresent(each -> {
                    throw new Refusal(
                            "--set",
                            "there is no coil " + Refusal.quote(each.group(1)) + ". The coils are "
                                    + String.join(", ", names));
                });
        List<Member> members = IntStream.range(0, names.size())
                .mapToObj(i -> {
                    Settings assigned = TomlSettings.assigned(Stream.concat(
                                            forAll.stream(),
                                            forOne.stream()
                                                    .filter(each ->
                                                            each.group(1).equals(names.get(i)))
                                                    .map(each -> each.group(2)))
                                    .toList())
                            .without(Key.NAME);
                    return new Member(
                            names.get(i), shared.overriddenBy(tables.get(i)).overriddenBy(assigned), assigned);
                })
                .toList();
        List<CoilSpec> alone = members.stream()
                .map(member -> spec(member, StackPlace.among(List.of(member.settings))))
                .toList();
        if (alone.stream().map(CoilSpec::shield).distinct().count() > 1) {
            throw new Refusal(source.text().name(), "the coils have different shields. Give one [shield] at the top");
        }
        List<CoilSpec> placed = new ArrayList<>();
        List<List<Integer>> boards = new ArrayList<>();
        List<List<Integer>> stacks = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            PanelSpec own = alone.get(i).panels();
            List<Integer> stack = IntStream.range(0, members.size())
                    .filter(k -> own.isPair()
                            && members.get(k).settings.has(Key.SEPARATION)
                            && alone.get(k).panels().separation() == own.separation()
                            && alone.get(k).panels().frame().equals(own.frame()))
                    .boxed()
                    .toList();
            int order = stack.indexOf(i);
            List<Integer> board = order < 0 ? List.of(i) : sharing(stack, order, members, alone);
            boards.add(board);
            stacks.add(order < 0 ? List.of(i) : stack);
            if (order < 0 || stack.size() == 1) {
                placed.add(alone.get(i));
                continue;
            }
            Member member = members.get(i);
            StackPlace place = StackPlace.among(
                    stack.stream().map(k -> members.get(k).settings).toList());
            ProcessSpec process = alone.get(i).process();
            if (board.size() > 1) {
                StackPlace.Layers others = otherLayers(i, board, alone, member);
                place = place.between(others);
                process = alone.get(i).board().orElseThrow().between(others.before(), others.behind());
            }
            if (order > 0) {
                CoilSpec last = placed.get(stack.get(order - 1));
                double between = board.get(0) < i
                        ? 0
                        : last.stackDepth() + member.settings.get(Key.SPACER).number();
                double further = between - last.process().wireDepth() + process.wireDepth();
                place = place.at(Math.rint(1e6 * (last.panels().separation() + 2 * further)) / 1e6);
            }
            placed.add(spec(member, place));
        }
        return new RigSpec(
                DesignReader.name(shared.overriddenBy(TomlSettings.assigned(forAll)), source.path()),
                List.copyOf(placed),
                List.copyOf(boards),
                stacks.stream().distinct().toList(),
                /* isRig= */ true);
    }

    private static StackPlace.Layers otherLayers(int coil, List<Integer> board, List<CoilSpec> alone, Member member) {
        if (layers(board, alone) > BoardStack.MOST_LAYERS) {
            throw new Refusal(
                    member.settings.get(Key.SHARED).place(),
                    "These " + board.size() + " coils need " + layers(board, alone)
                            + " layers on the board that they share, which is over the limit of "
                            + BoardStack.MOST_LAYERS
                            + " layers. Set " + Key.SHARED + " = false for a coil in the middle of the stack");
        }
        int own = board.indexOf(coil);
        return new StackPlace.Layers(
                layers(board.subList(0, own), alone), layers(board.subList(own + 1, board.size()), alone));
    }

    /** The run of a stack's coils, about one of them, that ask to share a board. */
    private static List<Integer> sharing(List<Integer> stack, int place, List<Member> members, List<CoilSpec> alone) {
        IntPredicate shares = k -> k >= 0
                && k < stack.size()
                && members.get(stack.get(k)).settings.get(Key.SHARED).flag();
        int from = place;
        int to = place;
        while (shares.test(from) && shares.test(from - 1)) {
            from--;
        }
        while (shares.test(to) && shares.test(to + 1)) {
            to++;
        }
        CoilSpec first = alone.get(stack.get(from));
        CoilSpec own = alone.get(stack.get(place));
        if (from < place
                && !(own.board().orElseThrow().isMadeLike(first.board().orElseThrow())
                        && own.panels().outline().matches(first.panels().outline()))) {
            throw members.get(stack.get(place))
                    .settings
                    .get(Key.SHARED)
                    .refused("needs the same outline, copper, thickness and rules in " + first.name() + " and "
                            + own.name() + ". Give those once, at the top");
        }
        return stack.subList(from, to + 1);
    }

    private static int layers(List<Integer> coils, List<CoilSpec> alone) {
        return coils.stream()
                .mapToInt(k -> alone.get(k).board().orElseThrow().layers())
                .sum();
    }

    private List<String> names(List<Settings> tables) {
        if (tables.size() > MOST_COILS) {
            throw new Refusal(
                    source.text().name(), "it has more than the limit of " + MOST_COILS + " coils. Split the rig");
        }
        Map<String, String> seen = new HashMap<>();
        return tables.stream()
                .map(table -> table.get(Key.NAME))
                .map(name -> {
                    if (!NAME.matcher(name.text()).matches()) {
                        throw new Refusal(
                                name.place(),
                                Refusal.quote(name.text())
                                        + " cannot name a folder of its own. Give each coil another name, of letters, digits, - and _");
                    }
                    if (!CoilSpec.fileName(name.text()).equals(name.text())) {
                        throw new Refusal(
                                name.place(),
                                "This system cannot spell " + Refusal.quote(name.text())
                                        + " as a folder's name. Use a UTF-8 locale, or plain letters");
                    }
                    String twin = seen.put(name.text().toLowerCase(Locale.ROOT), name.text());
                    if (twin != null) {
                        throw new Refusal(
                                name.place(),
                                (twin.equals(name.text())
                                                ? "Two coils are named " + Refusal.quote(twin)
                                                : "The names " + Refusal.quote(twin) + " and "
                                                        + Refusal.quote(name.text())
                                                        + " differ only in case, so on Windows and macOS they would share one folder")
                                        + ". Give each coil a name of its own");
                    }
                    return name.text();
                })
                .toList();
    }

    private CoilSpec spec(Member member, StackPlace place) {
        try {
            return new DesignReader(source, member.settings, member.assigned).spec(blanks, place);
        } catch (Refusal refusal) {
            throw new Refusal(
                    "coil " + member.name,
                    String.valueOf(refusal.getMessage()),
                    refusal.remedies().stream()
                            .map(remedy -> RigSpec.forOne(member.name, remedy))
                            .toList());
        }
    }
}
