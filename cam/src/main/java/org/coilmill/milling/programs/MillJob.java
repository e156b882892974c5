package org.coilmill.milling.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.milling.sheets.BackingBoard;
import org.coilmill.milling.sheets.SheetDrawing;
import org.coilmill.milling.toolpath.Hours;
import org.coilmill.milling.toolpath.Operation;
import org.coilmill.panel.Hole;
import org.coilmill.panel.Sheet;
import org.coilmill.post.Program;
import org.coilmill.route.Clearances;
import org.coilmill.spec.Control;
import org.coilmill.spec.Key;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/**
 * All that the shop does for a coil. It follows from the drawings and the machine alone, and so can be made again for
 * another machine without the design.
 *
 * @param ownBlank whether the stock is the user's own part
 */
public record MillJob(
        String name,
        String geometryId,
        Machine machine,
        Clearances groove,
        boolean ownBlank,
        List<Panel> panels,
        Setup coupon) {
    /** One kind of panel, as it is drawn. */
    public record Drawn(String name, int copies, List<Workpiece> sheets, Optional<Sheet> backing) {}

    /**
     * One kind of panel, with its programs.
     *
     * @param tiles of its board; none if the mill cannot make that
     * @param cutters that one such panel wears out
     */
    public record Panel(Drawn drawn, List<Setup> sheets, List<Setup> tiles, int cutters, Hours hours) {}

    /** No program gets a number that is taken, as by another coil of the same rig. */
    public static MillJob of(
            String name,
            Machine profile,
            Clearances groove,
            boolean ownBlank,
            List<Drawn> panels,
            Sheet coupon,
            Set<Integer> taken) {
        int first = profile.control().firstProgram();
        Machine machine = taken.contains(first)
                ? profile.with(Key.FIRST_PROGRAM, (long) Posting.firstFree(first, taken), groove)
                : profile;
        String id = SheetDrawing.geometryId(panels.stream()
                .flatMap(panel -> panel.sheets.stream())
                .map(Workpiece::sheet)
                .toList());
        Posting posting = new Posting(
                name,
                id,
                machine,
                Hole.mountingDiameters(panels.stream()
                        .flatMap(panel ->
                                Stream.concat(panel.sheets.stream().map(Workpiece::sheet), panel.backing.stream()))
                        .toList()),
                taken);
        List<Wear> wears =
                panels.stream().map(panel -> new Wear(machine.tools())).toList();
        List<List<Setup>> sheets = IntStream.range(0, panels.size())
                .mapToObj(i -> posting.setups(panels.get(i).sheets, wears.get(i)))
                .toList();
        Setup test = posting.setups(List.of(Workpiece.coupon(coupon)), new Wear(machine.tools()))
                .get(0);
        List<Panel> posted = new ArrayList<>();
        for (Drawn panel : panels) {
            int i = posted.size();
            posted.add(new Panel(
                    panel,
                    sheets.get(i).stream().map(posting::withProbe).toList(),
                    posting.setups(tiles(panel, machine), new Wear(machine.tools())),
                    wears.get(i).cutters(),
                    Hours.of(
                            panel.name,
                            panel.copies,
                            panel.sheets.stream().map(Workpiece::sheet).toList(),
                            machine,
                            groove,
                            sheets.get(i).stream().mapToDouble(Setup::minutes).sum())));
        }
        return new MillJob(name, id, machine, groove, ownBlank, List.copyOf(posted), test);
    }

    private static List<Workpiece> tiles(Drawn panel, Machine machine) {
        List<Sheet> tiles =
                panel.backing.map(board -> BackingBoard.tiles(board, machine)).orElse(List.of());
        return IntStream.range(0, tiles.size())
                .mapToObj(i -> Workpiece.tile(
                        panel.name + "/backing-board" + (tiles.size() > 1 ? "-tile-" + (i + 1) : ""),
                        tiles.get(i),
                        Location.of(panel.backing.orElseThrow(), tiles.get(i), tiles.subList(0, i), machine),
                        panel.copies))
                .toList();
    }

    /** All setups, in the order of the work: the coupon, and then each panel's sheets and board. */
    public List<Setup> setups() {
        return Stream.concat(
                        Stream.of(coupon),
                        panels.stream().flatMap(panel -> Stream.concat(panel.sheets.stream(), panel.tiles.stream())))
                .toList();
    }

    /** The numbers of its programs. Only a Haas has them. */
    public List<Integer> programNumbers() {
        return setups().stream()
                .flatMap(setup -> Stream.concat(setup.programs().stream(), setup.probe().stream()))
                .filter(program -> program.dialect() == Control.Dialect.HAAS)
                .map(Program::number)
                .toList();
    }

    /** The tools of the profile, and then any others that the programs call. */
    public List<Tool> tools() {
        return Stream.concat(machine.tools().all().stream(), usedTools().stream())
                .distinct()
                .toList();
    }

    public List<Tool> usedTools() {
        return setups().stream()
                .flatMap(setup -> setup.programs().stream())
                .flatMap(program -> program.toolpath().operations().stream())
                .map(Operation::tool)
                .distinct()
                .toList();
    }
}
