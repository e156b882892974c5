package org.coilmill.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.coilmill.boards.copper.Board;
import org.coilmill.boards.files.FabFiles;
import org.coilmill.coil.BoardBuild;
import org.coilmill.coil.Coil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.report.BoardReport;
import org.coilmill.engine.step.StepExporter;
import org.coilmill.export.OutputFolder;
import org.coilmill.spec.BoardStack;
import org.coilmill.winding.WoundCoil;

/** Tracks on a circuit board, which a fab makes. */
record BoardProcess(BoardStack stack) implements CoilProcess {
    @Override
    public void requireTools() {}

    @Override
    public Map<String, Object> entries() {
        return Map.of("process", Manifest.CircuitBoard.PROCESS, "board", FabFiles.stack(stack));
    }

    @Override
    public Optional<Double> minutes(WoundCoil coil) {
        return Optional.empty();
    }

    /** The board's files are made and read back, as a build would. */
    @Override
    public Preview preview(Coil coil, List<Coil> neighbours) {
        for (BoardBuild.Part part : BoardBuild.parts(coil, stack, neighbours)) {
            part.boards().stream()
                    .flatMap(board -> FabFiles.faults(board, part.track()).stream())
                    .findFirst()
                    .ifPresent(fault -> {
                        throw new IllegalStateException("its copper fails the check: " + fault);
                    });
        }
        return new Preview(List.of(), Optional.empty());
    }

    @Override
    public Parts make(Coil coil, List<Coil> neighbours, Set<Integer> taken, Consumer<String> progress) {
        progress.accept("Drawing the boards");
        BoardBuild build = BoardBuild.of(coil, stack, neighbours);
        // A shared board is in the rig's files once, under the name of its first coil.
        boolean isFirst = build.sharers().isEmpty() || stack.before() == 0;
        return new Parts(
                (exporters, output) -> {
                    OutputFolder.export(exporters, exporter -> exporter.exportBoard(build, output));
                    for (BoardBuild.Part part : build.parts()) {
                        for (Board board : part.boards()) {
                            FabFiles.write(board, output);
                        }
                    }
                    BoardReport.write(build, output);
                },
                "following the copper",
                () -> BoardReport.summary(build),
                () -> BoardReport.picture(build.parts().get(0), stack.before()),
                isFirst ? BoardReport.materials(build) : List.of(),
                Optional::empty,
                Optional.of(StepExporter.Member.of(build)).filter(unused -> isFirst),
                Optional.empty(),
                List.of());
    }
}
