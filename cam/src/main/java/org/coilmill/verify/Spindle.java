package org.coilmill.verify;

import java.util.function.BiConsumer;
import org.coilmill.spec.Control;

/** Follows the spindle and the tool in it. An air spindle is taken to go in or out at each M00. */
final class Spindle {
    private final Shop shop;
    private final BiConsumer<String, String> faults;
    private int selected;
    private int loaded;
    private boolean turning;
    private double rpm;
    private boolean hasStopped;

    /** Whether an air spindle has cut since the last stop. */
    private boolean airIsIn;

    Spindle(Shop shop, BiConsumer<String, String> faults) {
        this.shop = shop;
        this.faults = faults;
    }

    int loaded() {
        return loaded;
    }

    void forget() {
        selected = 0;
        loaded = 0;
        turning = false;
        rpm = 0;
    }

    void obey(Block block) {
        selected = block.has('T') ? (int) block.value('T') : selected;
        loaded = shop.touchesOff() || shop.isOnAir(selected) ? selected : loaded;
        rpm = block.has('S') ? block.value('S') : rpm;
        if (block.has('S') && rpm > shop.machine().maxRpm()) {
            faults.accept(
                    "limit",
                    "the speed is more than the machine's " + shop.machine().maxRpm() + " rpm");
        }
        block.words().stream().filter(word -> word.letter() == 'M').forEach(word -> obey((int) word.value()));
    }

    private void obey(int code) {
        if ((code == 3 || code == 4 || code == 19) && (airIsIn || shop.isOnAir(loaded))) {
            faults.accept("tool", "the main spindle must never turn under the air spindle");
        }
        if ((code == 6 || code == 30 || code == 2) && airIsIn) {
            faults.accept("tool", "the air spindle is still in. An M00 must come first, to take it out by hand");
        }
        switch (code) {
            case 0, 1 -> {
                turning &= shop.dialect() != Control.Dialect.HAAS;
                hasStopped |= code == 0;
                airIsIn &= code != 0;
            }
            case 3 -> turning = true;
            case 4, 5 -> turning = false;
            case 6 -> {
                loaded = selected;
                turning = false;
                hasStopped = false;
            }
            default -> {}
        }
    }

    /** The speed that a tool's feeds are measured against, as it cuts; zero if it stands still. */
    double cutting(Shop.Cutter tool) {
        if (!tool.isOnAir()) {
            return turning ? rpm : 0;
        }
        if (turning || !hasStopped) {
            faults.accept(
                    "tool",
                    turning
                            ? "the main spindle must never turn under the air spindle"
                            : "it cuts before an M00 has let the air spindle be fitted");
        }
        airIsIn = true;
        return tool.airRpm();
    }
}
