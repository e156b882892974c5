package org.coilmill.coil;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coilmill.board.Board;
import org.coilmill.board.Copper;
import org.coilmill.spec.BoardStack;
import org.coilmill.winding.Winding;
import org.coilmill.winding.WoundCoil;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * A sound coil with the circuit boards that make it.
 *
 * @param sharers the names of the other coils on those boards
 */
@Internal
public record Printed(Coil coil, Analysis analysis, BoardStack stack, List<Part> parts, List<String> sharers)
        implements Made {
    /** One kind of panel. Its name is also that of its folder. */
    public record Part(String name, int copies, Winding winding, Copper copper, List<Board> boards) {}

    /** With all the coils on its boards, from the front; itself included. */
    public static Printed of(Coil coil, List<Coil> together) {
        BoardStack stack = coil.spec().board().orElseThrow();
        return new Printed(
                coil,
                Analysis.of(coil),
                stack,
                parts(coil, together),
                together.stream()
                        .map(each -> each.spec().name())
                        .filter(name -> !name.equals(coil.spec().name()))
                        .toList());
    }

    public static List<Part> parts(Coil coil, List<Coil> together) {
        BoardStack stack = coil.spec().board().orElseThrow();
        return IntStream.range(0, coil.windings().size())
                .mapToObj(i -> {
                    Winding winding = coil.windings().get(i);
                    Map<String, Copper> coppers = new LinkedHashMap<>();
                    together.forEach(each -> coppers.put(each.spec().name(), (Copper)
                            each.windings().get(i).conductor().orElseThrow()));
                    String name = WoundCoil.part(i);
                    return new Part(
                            name,
                            coil.wound().copies(i),
                            winding,
                            (Copper) winding.conductor().orElseThrow(),
                            Board.of(name, coppers, winding.plate(), stack));
                })
                .toList();
    }
}
