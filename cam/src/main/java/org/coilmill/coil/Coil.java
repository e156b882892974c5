package org.coilmill.coil;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coilmill.boards.copper.Printing;
import org.coilmill.check.Finding;
import org.coilmill.check.Remedy;
import org.coilmill.field.Field;
import org.coilmill.field.Quality;
import org.coilmill.input.Design;
import org.coilmill.milling.sheets.Milling;
import org.coilmill.route.Wire;
import org.coilmill.spec.CoilSpec;
import org.coilmill.winding.Constraints;
import org.coilmill.winding.Designer;
import org.coilmill.winding.Fabrication;
import org.coilmill.winding.Goal;
import org.coilmill.winding.Heating;
import org.coilmill.winding.Performance;
import org.coilmill.winding.Series;
import org.coilmill.winding.Winding;
import org.coilmill.winding.WoundCoil;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A design, routed and checked.
 *
 * @param findings in the input's own coordinates
 */
public record Coil(
        Design design, @Internal WoundCoil wound, @Internal Optional<Mend> mend, List<Finding> findings) {
    /** Designs or imports, routes and checks. A coil that cannot be made comes back with findings that say why. */
    public static Coil of(Design design, Consumer<String> progress) {
        return of(
                Turns.chosen(design, Coil::constraints, progress)
                        .flatMap(design::with)
                        .orElse(design),
                progress,
                /* advises= */ true);
    }

    static Coil of(Design design, Consumer<String> progress, boolean advises) {
        return of(design, progress, advises, () -> withLessRoom(design, progress));
    }

    /** The same board without the room for large vias or for the holes of joints, if the user did not ask for those. */
    private static Optional<Coil> withLessRoom(Design design, Consumer<String> progress) {
        CoilSpec spec = design.spec();
        List<Remedy> steps = spec.board()
                .map(stack -> new Printing(spec.panels(), spec.drive(), stack).withLessRoom())
                .orElse(List.of());
        for (Remedy step : steps) {
            Optional<Coil> sound = design.with(step)
                    .map(other -> of(other, progress, /* advises= */ false, Optional::empty))
                    .filter(Coil::isSound);
            if (sound.isPresent()) {
                return sound;
            }
        }
        return Optional.empty();
    }

    /** A coil that is refused gives way to another, if that is sound. */
    private static Coil of(
            Design design, Consumer<String> progress, boolean advises, Supplier<Optional<Coil>> instead) {
        CoilSpec spec = design.spec();
        Constraints given = constraints(spec);
        List<Finding> workshop = given.fabrication().check();
        List<Finding> earlier =
                Stream.concat(spec.doubts().stream(), workshop.stream()).toList();
        if (spec.contours().isPresent()) {
            OwnCoil.Outcome own = new OwnCoil(design, given).made(advises, progress);
            Coil drawn = of(
                    design,
                    own.wound(),
                    own.mend(),
                    Stream.concat(earlier.stream(), own.findings().stream()).toList());
            return drawn.findings.stream().anyMatch(finding -> finding.is(Finding.Kind.NO_JOIN))
                    ? instead.get().orElse(drawn)
                    : drawn;
        }
        WoundCoil wound = WoundCoil.refused(List.of());
        List<Finding> own = List.of();
        if (!Finding.anyError(workshop)) {
            Goal goal = spec.goal().orElseThrow();
            progress.accept("Designing "
                    + (goal.target().isTabulated()
                            ? "a coil for the map"
                            : goal.target().harmonic().name()));
            Designer designer = new Designer(given, goal);
            wound = designer.design(goal, progress);
            own = wound.findings();
            Optional<Coil> other = wound.isSound() ? Optional.empty() : instead.get();
            if (other.isPresent()) {
                return other.get();
            }
            if (advises && !wound.isSound()) {
                progress.accept("Looking for changes that would give a coil");
                own = Remedies.advise(design, Coil::constraints, designer, wound);
            }
        }
        return of(
                design,
                wound,
                Optional.empty(),
                Stream.concat(earlier.stream(), own.stream()).toList());
    }

    /** The same design, wound in another way. */
    Coil with(WoundCoil other) {
        return of(
                design,
                other,
                mend,
                Stream.of(
                                spec().doubts(),
                                constraints(spec()).fabrication().check(),
                                mend.map(Mend::warning).stream().toList(),
                                other.findings())
                        .flatMap(List::stream)
                        .toList());
    }

    /** A sound coil with another heating for each panel. */
    Coil warmed(List<Heating> heatings) {
        WoundCoil warmer = wound.warmed(heatings, spec().drive());
        List<Finding> ofHeat = of(
                        design,
                        warmer,
                        mend,
                        warmer.findings().stream().filter(Heating::warnsOf).toList())
                .findings;
        return new Coil(
                design,
                warmer,
                mend,
                Stream.concat(findings.stream().filter(finding -> !Heating.warnsOf(finding)), ofHeat.stream())
                        .toList());
    }

    /** Makes a coil from findings that are still in the panel's frame. */
    static Coil of(Design design, WoundCoil wound, Optional<Mend> mend, List<Finding> findings) {
        CoilSpec spec = design.spec();
        return new Coil(
                design,
                wound,
                mend,
                spec.contours()
                        .map(own -> own.located(
                                findings,
                                finding -> wound.isOnSecond(finding.kind(), finding.place()),
                                spec.clearances().pitch()))
                        .orElse(findings));
    }

    public static Constraints constraints(CoilSpec spec) {
        return new Constraints(
                spec.panels().plates(),
                spec.drive(),
                spec.process()
                        .<Fabrication>choose(
                                mill -> new Milling(spec.panels(), mill),
                                stack -> new Printing(spec.panels(), spec.drive(), stack)),
                spec.surroundings());
    }

    /** A mended coil as it was before, with only the findings that are now cured. */
    @Internal
    public Optional<Coil> asDrawn() {
        return mend.map(done -> of(design, done.before(), Optional.empty(), done.cured()));
    }

    public CoilSpec spec() {
        return design.spec();
    }

    public boolean isSound() {
        return !Finding.anyError(findings);
    }

    public List<Mounting> mountings() {
        return wound.placements().stream().map(Mounting::new).toList();
    }

    /** One for each different part. */
    public List<Winding> windings() {
        return wound.windings();
    }

    /** How well the coil meets its goal. It is empty unless the coil has a target and its wire. */
    public Optional<Performance> performance() {
        return wound.performance();
    }

    /** Against its target, without any shield. */
    @Internal
    public Optional<Quality> freeQuality() {
        return spec().goal()
                .map(Goal::target)
                .map(target -> Quality.of(
                        wired().freeField(),
                        Field.sum(wired().seenFrom(
                                        spec().panels().plates().planes().gap(target))),
                        target));
    }

    /** The name of the panel to reverse, for a positive opposed field. */
    @Internal
    public Optional<String> reversedPanel() {
        return performance().flatMap(Performance::opposed).map(opposed -> opposed.strength() > 0 ? "b" : "a");
    }

    /**
     * The panels' wires in series.
     *
     * @throws IllegalStateException if a finding stopped the routing; so do the figures below
     */
    public Series wired() {
        return wound.series().orElseThrow(() -> new IllegalStateException("the coil has no wire; see its findings"));
    }

    /** The field in microtesla at one ampere, in the rig's frame. */
    public Field field() {
        return wired().field();
    }

    /** The resistance of all panels in series at 20 C, in ohms. */
    public double resistance() {
        return wired().resistance();
    }

    /** The inductance of all panels in series, in henries. */
    public double inductance() {
        return wired().inductance();
    }

    /** Whether its current follows from the design, and is not only the default. */
    @Internal
    public boolean hasWorkingCurrent() {
        return spec().drive().stated()
                || spec().goal().flatMap(Goal::minStrength).isPresent();
    }

    /** The current to show a reader: the working current, or, if the design gives none, one that the coil can carry for good. */
    @Internal
    public double shownCurrent() {
        return hasWorkingCurrent()
                ? current()
                : Math.min(current(), wired().heating().continuous(spec().drive()));
    }

    /** The working current in amperes: what the goal's strength takes, or else the drive's greatest. */
    public double current() {
        return performance().map(Performance::current).orElse(spec().drive().maxCurrent());
    }

    /**
     * A panel's wire, in the order in which it is laid.
     *
     * @throws IllegalStateException for a circuit board
     */
    public Wire wireOf(Mounting mounting) {
        return windings()
                .get(mounting.placement().winding())
                .wire()
                .orElseThrow(() -> new IllegalStateException("the coil has no wire"));
    }
}
