package org.coilmill.milling.programs;

import org.coilmill.spec.Tool;
import org.coilmill.spec.Tools;

/** Follows the cutters of one panel through its sheets, in their order. The first is taken to be fresh. */
final class Wear {
    /** A section of a program, with the tool that cuts it, and whether the operator must first fit fresh cutters. */
    record Turn(Section section, Tool tool, boolean refit) {}

    private final Tools tools;
    private double used;
    private int worn;

    Wear(Tools tools) {
        this.tools = tools;
    }

    Turn next(Section section) {
        Tool cutter = tools.cutter();
        if (!section.operation().tool().equals(cutter)) {
            return new Turn(section, section.operation().tool(), /* refit= */ false);
        }
        double length = section.operation().length();
        boolean spent = used > 0 && used + length > tools.life();
        used = spent ? length : used + length;
        worn += spent ? 1 : 0;
        int place = worn % (1 + tools.sisters().size());
        return new Turn(
                section,
                place == 0 ? cutter : cutter.like(tools.sisters().get(place - 1), cutter.diameter()),
                spent && place == 0);
    }

    int cutters() {
        return worn + 1;
    }
}
