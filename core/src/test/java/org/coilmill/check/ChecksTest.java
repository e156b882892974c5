package org.coilmill.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Shapes;
import org.coilmill.geometry.Vec2;
import org.coilmill.route.Clearances;
import org.coilmill.route.Router;
import org.coilmill.route.Site;
import org.coilmill.route.Unroutable;
import org.coilmill.route.Wire;
import org.junit.jupiter.api.Test;

class ChecksTest {
    private static final Clearances USUAL = new Clearances(0.701, 1, 0.85, 0.85, 0.5);
    private static final Site PLAIN = new Site(Box.centred(200, 200), List.of());

    private static void assertOnly(List<Finding> findings, String kind, boolean error, double x, double y) {
        assertThat(findings).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo(kind);
            assertThat(finding.isError()).isEqualTo(error);
            assertThat(finding.place().distance(new Vec2(x, y))).isLessThan(0.5);
            assertThat(finding.message()).as("a remedy follows the cause").matches("[A-Z\\d].*\\. [A-Z].*\\.");
        });
    }

    private static List<Finding> check(Curve... loops) {
        return LoopChecks.of(List.of(loops), PLAIN, USUAL, List.of());
    }

    @Test
    void loopsAtTheLeastPitchAreSound() {
        assertThat(check(Shapes.ring(0, 0, 50), Shapes.ring(0, 0, 48.65))).isEmpty();
    }

    @Test
    void crossingCirclesGiveOneFindingAtEachCrossing() {
        assertThat(check(Shapes.ring(-30, 0, 50), Shapes.ring(30, 0, 50)))
                .allMatch(finding -> finding.kind().equals("crossing") && finding.isError())
                .extracting(finding -> Math.round(finding.place().x()) + " "
                        + Math.round(finding.place().y()))
                .containsExactlyInAnyOrder("0 40", "0 -40");
    }

    @Test
    void aThinWallThroughALoopsStartIsOneFinding() {
        assertOnly(check(Shapes.ring(0, 0, 50), Shapes.ring(3.9, 0, 45)), "thin-wall", true, 49.45, 0);
    }

    @Test
    void aLoopSmallerThanTheBendIsTooTight() {
        assertThat(check(Shapes.ring(10, 0, 0.8))).extracting(Finding::kind).containsOnlyOnce("tight-bend");
    }

    @Test
    void aLoopOverTheEdgeIsOffThePanel() {
        assertOnly(check(Shapes.ring(60, 0, 50)), "off-panel", true, 110, 0);
    }

    @Test
    void aLoopAlongASeamIsAWarning() throws Unroutable {
        Site site = new Site(PLAIN.panel(), List.of(Arc.line(new Vec2(-100, 60.3), new Vec2(100, 60.3))));
        Wire wire = Router.route(List.of(Shapes.ring(20, 0, 60)), site, USUAL);
        assertOnly(WireChecks.of(wire, site), "seam-graze", false, 20, 60);
    }

    @Test
    void theWireIsCheckedEvenWhereItsLoopsWereNot() throws Unroutable {
        List<Curve> loops = List.of(Shapes.ring(0, 0, 90), Shapes.ring(0, 8.9, 80));
        assertOnly(WireChecks.of(Router.route(loops, PLAIN, USUAL), PLAIN), "thin-wall", true, 0, 89.45);
    }
}
