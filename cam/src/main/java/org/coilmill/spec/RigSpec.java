package org.coilmill.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec3;

/**
 * Several coils about one centre, each already in its place.
 *
 * @param boards for each coil, the numbers of all the coils on its board, from the front; only its own if it shares none
 * @param stacks the numbers of the coils on each two faces, from the inside
 * @param isRig whether the design has {@code [[coils]]}, so that each coil gets a folder of its own
 */
public record RigSpec(
        String name, List<CoilSpec> coils, List<List<Integer>> boards, List<List<Integer>> stacks, boolean isRig) {
    public static RigSpec alone(CoilSpec coil) {
        return new RigSpec(coil.name(), List.of(coil), List.of(List.of(0)), List.of(List.of(0)), /* isRig= */ false);
    }

    /** The same remedy, for one coil of a rig alone. */
    public static Remedy forOne(String coil, Remedy remedy) {
        Map<String, String> settings = new LinkedHashMap<>();
        remedy.settings().forEach((key, value) -> settings.put("coils." + coil + "." + key, value));
        return new Remedy(settings);
    }

    /** A finding of one of the coils, as the whole design tells it. */
    public Finding about(CoilSpec coil, Finding finding) {
        return isRig ? finding.prefixed(about(coil)).withEachRemedy(remedy -> forOne(coil.name(), remedy)) : finding;
    }

    public List<String> notes() {
        return coils.stream()
                .flatMap(coil -> coil.notes().stream().map(note -> about(coil) + note))
                .toList();
    }

    private String about(CoilSpec coil) {
        return isRig ? "in " + coil.name() + ", " : "";
    }

    /** One for each two coils that would take the same room. */
    public List<Finding> collisions() {
        return IntStream.range(0, coils.size())
                .boxed()
                .flatMap(this::collisions)
                .toList();
    }

    /** The collisions of one coil with the coils before it. */
    public Stream<Finding> collisions(int coil) {
        return IntStream.range(0, coil)
                .filter(k -> !boards.get(coil).contains(k))
                .boxed()
                .flatMap(k -> collision(coils.get(k), coils.get(coil)).stream());
    }

    private static Optional<Finding> collision(CoilSpec earlier, CoilSpec later) {
        for (PanelVolume one : earlier.envelopes()) {
            for (PanelVolume other : later.envelopes()) {
                Optional<Vec3> place = one.meets(other);
                if (place.isPresent()) {
                    return Optional.of(Finding.Kind.COLLISION.error(
                            place.get().plan(),
                            "Panel " + one.panel() + " of " + earlier.name() + " and panel " + other.panel() + " of "
                                    + later.name() + ", with their boards, meet at " + Decimals.place(place.get())
                                    + " in the rig."));
                }
            }
        }
        return Optional.empty();
    }
}
