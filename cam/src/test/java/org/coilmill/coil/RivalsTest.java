package org.coilmill.coil;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Designs the same panels in several ways. Each coil that comes out is a witness against the other requests: none may
 * be refused or clearly beaten if a witness keeps its limits. So the search is judged without a reference solver.
 */
class RivalsTest {
    /** Whole turns and the wire of the joins make the objective uneven by a few percent. */
    private static final double BEATEN = 1.05;

    /** The wire is in metres and the deviation in percent. A strength of zero asks for none. */
    private record Ask(String method, double wire, double deviation, double strength) {
        Optional<Witness> on(String panels) {
            Coil coil = Designs.coil(
                    "%s drive.max_current_A=1 design.method=%s design.max_wire_m=%s target.max_deviation_percent=%s %s"
                            .formatted(
                                    panels,
                                    method,
                                    wire,
                                    deviation,
                                    strength == 0
                                            ? ""
                                            : (panels.contains("/") ? "target.min_uT_per_m=" : "target.min_uT=")
                                                    + strength));
            return Optional.of(coil).filter(Coil::isSound).map(Witness::of);
        }

        boolean isKeptBy(Witness coil) {
            return coil.wire <= wire && coil.deviation <= deviation && coil.strength >= strength;
        }

        double merit(Witness coil) {
            return switch (method) {
                case "shortest" -> 1 / coil.wire;
                case "least-inductance" -> 1 / coil.inductance;
                case "least-power" -> coil.strength / Math.sqrt(coil.resistance);
                default -> coil.strength;
            };
        }
    }

    private record Witness(double strength, double deviation, double wire, double resistance, double inductance) {
        static Witness of(Coil coil) {
            return new Witness(
                    Designs.strength(coil),
                    100 * coil.performance().orElseThrow().quality().deviation(),
                    coil.wired().longestWire() / 1000,
                    coil.resistance(),
                    coil.inductance());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, Bz, ''",
        "2, Bx, ''",
        "3, dBz/dz, panels.windows=[{diameter_mm=30}]",
        "4, Bz, board.layers=2",
        "5, dBz/dz, board.layers=4"
    })
    void noRequestIsRefusedOrBeatenByAnothersCoil(long seed, String field, String more) {
        Random random = new Random(seed);
        int side = more.contains("board") ? random.nextInt(40, 80) : random.nextInt(120, 300);
        String panels =
                "panels.width_mm=%d panels.height_mm=%1$d panels.separation_mm=%d target.region_mm=%d,%3$d,%3$d target.field=%s %s"
                        .formatted(side, side * random.nextInt(50, 80) / 100, side / 10, field, more);
        double wire = side * random.nextInt(25, 50) / 1000.0;
        double deviation = random.nextInt(1, 4);
        Map<Ask, Optional<Witness>> answers = new LinkedHashMap<>();
        Ask first = new Ask("strongest", wire, deviation, 0);
        answers.put(first, first.on(panels));
        double strength = answers.get(first).orElseThrow().strength;
        Stream.of(
                        new Ask("strongest", 1.2 * wire, deviation, 0),
                        new Ask("strongest", wire, 1.3 * deviation, 0),
                        new Ask("shortest", wire, deviation, 0.9 * strength),
                        new Ask("shortest", 3 * wire, deviation, 0.9 * strength),
                        new Ask("least-inductance", 2 * wire, deviation, 0.9 * strength),
                        new Ask("least-power", 2 * wire, deviation, 0.3 * strength))
                .forEach(ask -> answers.put(ask, ask.on(panels)));
        answers.forEach((ask, answer) -> assertThat(
                        answers.values().stream().flatMap(Optional::stream).filter(ask::isKeptBy))
                .as("%s on %s gave %s", ask, panels, answer)
                .isNotEmpty()
                .allMatch(rival ->
                        ask.merit(rival) < BEATEN * answer.map(ask::merit).orElse(0.0)));
    }

    /** The dense loops of this board join only at the third try, and a far weaker coil is found first. */
    @Test
    void aWeakCoilThatIsFoundEarlyDoesNotEndTheSearch() {
        String board =
                "panels.width_mm=55 panels.height_mm=55 panels.separation_mm=38 board.layers=2 target.field=Bx target.region_mm=7,7,7"
                        + " target.max_deviation_percent=2 design.method=strongest drive.max_current_A=1 design.max_wire_m=";
        assertThat(Designs.sound(board + 10)
                        .performance()
                        .orElseThrow()
                        .quality()
                        .strength())
                .isGreaterThan(0.95
                        * Designs.sound(board + 6)
                                .performance()
                                .orElseThrow()
                                .quality()
                                .strength());
    }
}
