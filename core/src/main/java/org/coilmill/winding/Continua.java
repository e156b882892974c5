package org.coilmill.winding;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.coilmill.design.Continuum;

/**
 * The meshes, bases and field matrices of the last few designs, which take most of a small design's time and do not depend
 * on its limits. They are never changed once they are made, so a design gives the same coil with them as without.
 */
final class Continua {
    private static final int KEPT = 8;

    /** The continua that are kept, from the least recently used. */
    private static final Map<List<Object>, SoftReference<Continuum>> KNOWN = new LinkedHashMap<>();

    private Continua() {}

    /** The inputs are all that the continuum is made from. */
    static Continuum of(List<Object> inputs, Supplier<Continuum> make) {
        Continuum continuum = known(inputs).orElseGet(make);
        keep(inputs, continuum);
        return continuum;
    }

    private static synchronized Optional<Continuum> known(List<Object> inputs) {
        return Optional.ofNullable(KNOWN.remove(inputs)).map(SoftReference::get);
    }

    private static synchronized void keep(List<Object> inputs, Continuum continuum) {
        KNOWN.put(inputs, new SoftReference<>(continuum));
        if (KNOWN.size() > KEPT) {
            KNOWN.remove(KNOWN.keySet().iterator().next());
        }
    }
}
