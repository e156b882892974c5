package org.coilmill.milling.toolpath;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coilmill.geometry.Vec2;
import org.coilmill.spec.Machine;
import org.coilmill.spec.Tool;

/** The moves of one tool. Each cycle starts and ends at the clearance height, with a traverse first. */
public record Operation(String name, Tool tool, List<List<Move>> cycles) {
    /** Where its first cycle starts. */
    public Vec2 start() {
        return ((Move.Traverse) cycles.get(0).get(0)).to();
    }

    /** Some of its cycles. */
    public Operation part(int from, int to) {
        return new Operation(name, tool, cycles.subList(from, to));
    }

    /** Half its cycles each. A lone cycle is broken in the middle, where the tool rises and later comes down the same way. */
    public List<Operation> halves(Machine machine) {
        if (cycles.size() > 1) {
            return List.of(part(0, cycles.size() / 2), part(cycles.size() / 2, cycles.size()));
        }
        List<Move> moves = cycles.get(0);
        int middle = IntStream.range(0, moves.size())
                .filter(i -> moves.get(i) instanceof Move.Cut)
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(i - moves.size() / 2)))
                .orElseThrow();
        Move.Cut last = (Move.Cut) moves.get(middle);
        Stream<Move> back = Stream.of(
                new Move.Traverse(last.arc().end()), new Move.Lift(Cycle.APPROACH), new Move.Plunge(last.z()));
        return Stream.of(
                        Stream.concat(moves.stream().limit(middle + 1L), Stream.of(new Move.Lift(machine.clearance()))),
                        Stream.concat(back, moves.stream().skip(middle + 1L)))
                .map(half -> new Operation(name, tool, List.of(half.toList())))
                .toList();
    }

    /** The same operation, with the cycles of another, for the same tool. */
    public Operation followedBy(Operation next) {
        return new Operation(
                name, tool, Stream.concat(cycles.stream(), next.cycles.stream()).toList());
    }

    /** The lowest that the tool's tip goes. */
    public double lowest() {
        return cycles.stream()
                .flatMap(List::stream)
                .mapToDouble(move ->
                        move instanceof Move.Cut cut ? cut.z() : move instanceof Move.Plunge plunge ? plunge.z() : 0)
                .min()
                .orElse(0);
    }

    /** The operation's time, without fitting its tool. */
    public double minutes(Machine machine) {
        return Timing.minutes(this, machine);
    }

    /** How far its tool goes sideways in the stock. */
    public double length() {
        return cycles.stream()
                .flatMap(List::stream)
                .mapToDouble(move -> move instanceof Move.Cut cut ? cut.arc().length() : 0)
                .sum();
    }

    public Operation with(Tool other) {
        return new Operation(name, other, cycles);
    }
}
