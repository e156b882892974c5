package org.coilmill.engine;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coilmill.check.Finding;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.report.RigShop;
import org.coilmill.engine.report.ShopPages;
import org.coilmill.engine.report.Summary;
import org.coilmill.milling.programs.MillJob;
import org.coilmill.milling.repost.FrozenFolder;
import org.coilmill.milling.repost.Reposting;
import org.coilmill.spec.Machine;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A built coil's programs, written again for another machine or a measured sheet.
 *
 * @param summary empty if a finding is an error, and so nothing was written
 */
@Internal
public record Repost(List<Finding> findings, List<Summary.Row> summary) {
    static Repost of(Path folder, Path to, List<String> assignments, Map<String, String> heights, Listener listener) {
        BuiltCoil coil = BuiltCoil.read(folder);
        FrozenFolder frozen = new FrozenFolder(coil);
        Machine machine = frozen.machine(assignments);
        Set<String> notes = new LinkedHashSet<>();
        List<MillJob.Drawn> panels = frozen.panels(heights, notes::add);
        notes.forEach(listener::note);
        List<Finding> findings = frozen.findings(panels, machine);
        if (Finding.anyError(findings)) {
            return new Repost(findings, List.of());
        }
        listener.step("Writing the programs, and simulating them");
        MillJob job = frozen.job(panels, machine);
        Optional<String> earlier = to.equals(folder) ? Optional.empty() : FrozenFolder.geometryIn(to);
        Reposting.write(coil, job, findings, to);
        RigShop.refresh(to);
        Writing.warnOfChange(earlier, Optional.of(job.geometryId()), to, listener);
        return new Repost(findings, ShopPages.summary(job));
    }
}
