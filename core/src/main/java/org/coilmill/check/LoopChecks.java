package org.coilmill.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coilmill.geometry.ArcIndex;
import org.coilmill.geometry.Contact;
import org.coilmill.geometry.Curve;
import org.coilmill.geometry.Proximity;
import org.coilmill.route.Clearances;
import org.coilmill.route.Site;

/** Checks loops before they are joined. */
public final class LoopChecks {
    private LoopChecks() {}

    public static List<Finding> of(List<Curve> loops, Site site, Clearances clearances) {
        ArcIndex index = new ArcIndex(loops);
        return IntStream.range(0, loops.size())
                .parallel()
                .mapToObj(number -> {
                    Curve loop = loops.get(number);
                    List<Finding> findings = new ArrayList<>(nearMisses(index, number, clearances));
                    findings.addAll(CurveChecks.tightBends(loop, clearances));
                    CurveChecks.offPanel(loop, site, clearances)
                            .forEach(span -> findings.add(CurveChecks.offPanel(loop, span)));
                    return findings;
                })
                .flatMap(List::stream)
                .toList();
    }

    private static List<Finding> nearMisses(ArcIndex index, int loop, Clearances clearances) {
        Map<Integer, List<Contact>> byNeighbour =
                Proximity.within(index, loop, clearances.pitch() - Clearances.SLACK).stream()
                        .collect(Collectors.groupingBy(Contact::curve, TreeMap::new, Collectors.toList()));
        return byNeighbour.values().stream()
                .flatMap(contacts -> Encounter.among(contacts, index.curves().get(loop)).stream())
                .map(encounter -> finding(encounter, clearances))
                .toList();
    }

    private static Finding finding(Encounter encounter, Clearances clearances) {
        double distance = encounter.closest().distance();
        if (distance < Proximity.STEP) {
            return Finding.error("crossing", encounter.place(), "loops cross or touch; move them apart");
        }
        boolean brief = encounter.stretch().length() < Clearances.LONGEST_THIN_WALL && distance >= clearances.width();
        return encounter.thinWall(brief ? Finding.Severity.WARNING : Finding.Severity.ERROR, clearances);
    }
}
