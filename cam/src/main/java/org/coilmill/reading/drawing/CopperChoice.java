package org.coilmill.reading.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Key;
import org.coilmill.spec.Refusal;
import org.coilmill.spec.Settings;
import org.coilmill.spec.Value;

/**
 * Which of a board's pieces of copper is the coil.
 *
 * @param net by its name or its number
 * @param near a point in the file's coordinates
 */
public record CopperChoice(Optional<String> net, Optional<Vec2> near) {
    public static final CopperChoice NONE = new CopperChoice(Optional.empty(), Optional.empty());

    /** Other pieces that are together less than this share of the longest are lettering or leftovers. */
    private static final double SCRAPS = 0.02;

    private static final int MOST_LISTED = 8;

    public static CopperChoice from(Settings settings) {
        return new CopperChoice(
                settings.find(Key.NET).map(value -> String.join(",", value.names())),
                settings.find(Key.NEAR).map(Value::pair));
    }

    /** The pieces that the user chose. With no choice it is the one that is clearly the coil, or else all of them. */
    List<CopperPiece> among(List<CopperPiece> all, CopperDrawing copper, String file, Consumer<Finding> warnings) {
        List<CopperPiece> pieces =
                net.map(name -> onNet(name, all, copper, file)).orElse(all);
        if (pieces.size() < 2) {
            return pieces;
        }
        if (near.isPresent()) {
            return List.of(Collections.min(pieces, Comparator.comparingDouble(piece -> piece.distance(near.get()))));
        }
        List<CopperPiece> padded =
                pieces.stream().filter(CopperPiece::joinsPads).toList();
        CopperPiece main = padded.size() == 1
                ? padded.get(0)
                : Collections.max(pieces, Comparator.comparingDouble(CopperPiece::length));
        List<CopperPiece> rest = pieces.stream()
                .filter(piece -> !piece.start().equals(main.start()))
                .toList();
        double other = rest.stream().mapToDouble(CopperPiece::length).sum();
        // Beside a coil with two pads, a closed line is most likely the board's outline.
        boolean outline = padded.size() == 1 && rest.stream().allMatch(CopperPiece::isRing) && other < main.length();
        if (main.isRing() || !(outline || other < SCRAPS * main.length())) {
            return pieces;
        }
        warnings.accept(
                Finding.Kind.LEFT_OUT.warning(
                        rest.get(0).start().place,
                        Decimals.trimmed(other, 1)
                                + " mm of track is not joined to the coil, and is left out. If it should carry current, join it in the file."));
        return List.of(main);
    }

    private static Stream<String> netsOf(CopperPiece piece) {
        return piece.tracks()
                .map(edge -> requireNonNull(edge.track()).net())
                .filter(name -> !name.isEmpty())
                .distinct();
    }

    private static List<CopperPiece> onNet(String wanted, List<CopperPiece> all, CopperDrawing copper, String file) {
        List<CopperPiece> pieces = all.stream()
                .filter(piece -> netsOf(piece)
                        .anyMatch(own -> own.equals(wanted)
                                || wanted.equalsIgnoreCase(copper.nets().getOrDefault(own, own))))
                .toList();
        if (pieces.isEmpty()) {
            throw new Refusal(file, needed("No track is on the net " + Refusal.quote(wanted) + ".", all, copper));
        }
        return pieces;
    }

    /** The error of copper that is several pieces, with the setting that chooses each of the longest. */
    static Finding needed(String cause, List<CopperPiece> pieces, CopperDrawing copper) {
        Map<String, Long> users = pieces.stream()
                .flatMap(CopperChoice::netsOf)
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<Remedy> remedies = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (CopperPiece piece : pieces.stream()
                .sorted(Comparator.comparingDouble(each -> -each.length()))
                .limit(MOST_LISTED)
                .toList()) {
            Vec2 point = pointOf(piece, pieces);
            Remedy remedy = netsOf(piece)
                    .filter(name -> users.getOrDefault(name, 0L) == 1)
                    .findFirst()
                    .map(name -> Remedy.of(Key.NET, '"' + copper.nets().getOrDefault(name, name) + '"'))
                    .orElse(Remedy.of(
                            Key.NEAR, List.of(Decimals.trimmed(point.x(), 2), Decimals.trimmed(point.y(), 2))));
            remedies.add(remedy);
            words.add(remedy + " for " + Decimals.significant(piece.length() / 1000, 3) + " m");
        }
        return Finding.Kind.OPEN_PATH
                .error(
                        Vec2.ZERO,
                        cause + " Choose one piece: " + String.join(", or ", words)
                                + (pieces.size() > MOST_LISTED ? ", or a shorter one." : "."))
                .curedBy(remedies.toArray(Remedy[]::new));
    }

    /** A point that picks out a piece of copper. Among a few along it, this is the furthest from the other pieces, which may lie under it on another layer. */
    private static Vec2 pointOf(CopperPiece piece, List<CopperPiece> all) {
        return IntStream.rangeClosed(0, 4)
                .mapToObj(quarter -> piece.path().get(quarter * (piece.path().size() - 1) / 4).place)
                .max(Comparator.comparingDouble(point -> all.stream()
                        .filter(other -> !other.start().equals(piece.start()))
                        .mapToDouble(other -> other.distance(point))
                        .min()
                        .orElse(0)))
                .orElseThrow();
    }
}
