package org.coilmill.spec;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.field.Surroundings;
import org.coilmill.field.shield.Shield;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Figure;
import org.coilmill.geometry.Span;
import org.coilmill.route.Clearances;
import org.coilmill.winding.Drive;
import org.coilmill.winding.Goal;

/**
 * Everything that decides a build. It has a goal, contours, or contours that are judged against a goal.
 *
 * @param name for titles and program comments
 * @param remarks what was assumed in reading anything but the contours and the blank
 * @param doubts the warnings from reading those same files
 */
public record CoilSpec(
        String name,
        PanelSpec panels,
        Optional<Goal> goal,
        Optional<OwnContours> contours,
        Optional<Shield> shield,
        Drive drive,
        ProcessSpec process,
        Inputs inputs,
        List<String> remarks,
        List<Finding> doubts) {
    public CoilSpec {
        remarks = List.copyOf(remarks);
    }

    /** The same specification, with other notes. */
    public CoilSpec noting(List<String> all) {
        return new CoilSpec(name, panels, goal, contours, shield, drive, process, inputs, all, doubts);
    }

    /** What was assumed or left out in reading the design and its files. */
    public List<String> notes() {
        Stream<String> face = panels.blank().stream()
                .map(blank -> "the grooves go into the blank's face that looks along "
                        + Decimals.vector(blank.frame().zAxis(), 3)
                        + " in its file. panels.blank_face chooses another");
        return Stream.concat(
                        contours.stream().flatMap(own -> own.notes(panels.isPair())),
                        Stream.concat(face, remarks.stream()))
                .toList();
    }

    public Surroundings surroundings() {
        return shield.map(Surroundings.class::cast).orElse(Surroundings.FREE_SPACE);
    }

    public Clearances clearances() {
        return process.clearances();
    }

    /** The settings of a milled coil, or empty for a circuit board. */
    public Optional<MillSpec> mill() {
        return process.choose(Optional::of, stack -> Optional.empty());
    }

    /** The settings of a circuit board, or empty for a milled coil. */
    public Optional<BoardStack> board() {
        return process.choose(mill -> Optional.empty(), Optional::of);
    }

    /** Each panel with a rim all round, from its face to a depth behind it. */
    List<PanelVolume> volumes(double rim, double depth) {
        Figure outline = rim == 0 ? panels.outline() : panels.outline().grown(rim);
        double face = panels.separation() / 2 - process.wireDepth();
        return Stream.of(
                        new PanelVolume("a", outline, panels.frame(), new Span(-face - depth, -face)),
                        new PanelVolume("b", outline, panels.frame(), new Span(face, face + depth)))
                .limit(panels.isPair() ? 2 : 1)
                .toList();
    }

    /** Each panel with any backing board, and the room over that one's rim in which its leads lie. */
    List<PanelVolume> envelopes() {
        return volumes(process.rim(), stackDepth());
    }

    /** The distance from a panel's face to the back of any backing board. */
    public double stackDepth() {
        return process.thickness() + process.backing();
    }

    /** A name, made safe as a file's. Its letters stay wherever the system can spell them. */
    public static String fileName(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{M}\\p{N}_ .()+-]|^[ .]|^$", "_");
        try {
            return Path.of(safe).toString();
        } catch (InvalidPathException e) {
            return safe.codePoints()
                    .mapToObj(c -> c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c))
                    .collect(Collectors.joining());
        }
    }
}
