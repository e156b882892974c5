package org.coilmill.engine;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coilmill.coil.Overlay;
import org.coilmill.coil.Rig;
import org.coilmill.engine.report.MeasurementReport;
import org.coilmill.engine.report.Summary;
import org.coilmill.export.Exporter;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Work;
import org.coilmill.input.BadInput;
import org.coilmill.input.Design;
import org.coilmill.reading.sweep.Hints;
import org.coilmill.spec.CoilSpec;
import org.coilmill.spec.Refusal;
import org.coilmill.spec.RigSpec;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * Designs coils, writes their folders, and works with built ones. Each call returns when its work is done, and uses
 * every core meanwhile. An engine is cheap, so make one for each piece of work that is to be cancelled on its own.
 *
 * <p>Every call throws {@link BadInput} for a fault in what it was given, and {@link CancellationException} once the
 * engine is cancelled.
 */
public final class Engine {
    private final Listener listener;
    private volatile boolean cancelled;

    public Engine(Listener listener) {
        this.listener = listener;
    }

    /**
     * Stops this engine's calls, both running and later ones. Any thread may call it, and interrupting a calling thread
     * does the same. A folder that was being written stays as it was.
     */
    public void cancel() {
        cancelled = true;
    }

    /** Reads, designs, routes and checks. A design that cannot be made comes back with findings that say why. */
    public Result design(Request request) {
        return run(() -> {
            Result result = new Result(rig(read(request), request));
            ForkJoinTask<?> inductances =
                    ForkJoinTask.adapt(result::inductances).fork();
            result.coils().forEach(CoilResult::preview);
            inductances.join();
            return result;
        });
    }

    /** The same, but each further figure is left until it is asked for. */
    @Internal
    public Result designOnly(Request request) {
        return run(() -> new Result(rig(read(request), request)));
    }

    /** The same for a design that is to be written, which needs no preview but may need other programs. */
    @Internal
    public Result designToWrite(Request request) {
        return run(() -> {
            RigSpec spec = read(request);
            spec.coils().forEach(coil -> CoilProcess.of(coil).requireTools());
            return new Result(rig(spec, request));
        });
    }

    /**
     * Writes a result's folder, in place of the last one there, with every exporter on the class path.
     *
     * @throws IllegalArgumentException if the result is not sound
     */
    public void write(Result result, Path folder) {
        write(result, folder, Plugins.exporters(List.of()));
    }

    /** Writes a result's folder with the given exporters. It gives each coil's summary. */
    @Internal
    public List<List<Summary.Row>> write(Result result, Path folder, List<Exporter> exporters) {
        if (!result.isSound()) {
            throw new IllegalArgumentException("the design fails its checks, and so gets no files");
        }
        return run(() -> Writing.write(result, folder, exporters, listener));
    }

    /** The field of a built coil's folder, or of a KiCad or Gerber file, in microtesla at one ampere. Points are in millimetres. A rig's folder gives the sum of its coils. */
    public List<Vec3> field(Path source, List<Vec3> points) {
        return field(source, List.of(), region -> points).fields(coil -> 1);
    }

    /** The field of a source, with a choice of a board's copper, and points that may depend on the sides of the coil's region. */
    @Internal
    public FieldMap field(Path source, List<String> assignments, Function<Optional<Vec3>, List<Vec3>> points) {
        return run(() -> FieldMap.of(source, assignments, points, listener));
    }

    /** Fits a constant and gradients to a file of readings, whose headings give the units. It may compare them with a built coil. */
    public Fit measure(Path readings, Optional<Path> coil) {
        return Measuring.fit(measure(new Measuring(readings, Hints.NONE, coil, Optional.empty(), Optional.empty())));
    }

    @Internal
    public MeasurementReport measure(Measuring measuring) {
        return run(() -> measuring.run(listener));
    }

    /** Finds the currents in built coils or rigs that best cancel a measured background. */
    public Fit nullField(Path readings, List<Path> coils) {
        return nullField(new NullSearch(
                readings,
                Hints.NONE,
                coils,
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                /* keepsMean= */ false,
                Optional.empty()));
    }

    @Internal
    public Fit nullField(NullSearch search) {
        return run(() -> search.run(listener));
    }

    /** Where two designs would cross on one panel. */
    @Internal
    public Overlay overlay(Request first, Request second) {
        return run(() -> Overlay.of(designOf(first), designOf(second), this::step));
    }

    /** Wire is in millimetres, and no lengths stand for the usual ones. Deviations are fractions. */
    @Internal
    public TradeoffTable tradeoff(Request request, List<Double> wires, List<Double> deviations) {
        return run(() -> TradeoffTable.of(readOne(request), wires, deviations, listener));
    }

    /** Writes a built coil's programs again, into a folder that may be its own. */
    @Internal
    public Repost post(Path folder, Path to, List<String> assignments, Map<String, String> heights) {
        return run(() -> Repost.of(folder, to, assignments, heights, listener));
    }

    private RigSpec read(Request request) {
        RigSpec spec = request.read();
        spec.notes().forEach(listener::note);
        return spec;
    }

    private CoilSpec readOne(Request request) {
        CoilSpec spec = request.readOne();
        spec.notes().forEach(listener::note);
        return spec;
    }

    private Design designOf(Request request) {
        Design design = Design.of(more -> request.with(more).readOne());
        design.notes().forEach(listener::note);
        return design;
    }

    private Rig rig(RigSpec spec, Request request) {
        return Rig.of(spec, remedy -> Refusal.unless(request.with(remedy.overrides())::read), this::step);
    }

    private void step(String step) {
        Work.checkpoint();
        listener.step(step);
    }

    /** Does some work that can be cancelled. It waits for that to end even then, so that no file is touched after it returns. */
    @Internal
    public <T> T run(Supplier<T> call) {
        Work work = new Work(() -> cancelled);
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(
                () -> {
                    Work.checkpoint();
                    return BadInput.guarding(call);
                },
                work);
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return work.await(answer);
                } catch (InterruptedException e) {
                    interrupted = true;
                    cancel();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        } finally {
            work.shutdown();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
