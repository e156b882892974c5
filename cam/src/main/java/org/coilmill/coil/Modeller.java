package org.coilmill.coil;

import java.util.List;
import java.util.function.Consumer;
import org.coilmill.input.Design;
import org.jetbrains.annotations.ApiStatus.Internal;

/** Makes the solids that the direct writer cannot. It takes a CAD kernel, which the caller hands in. */
@FunctionalInterface
@Internal
public interface Modeller {
    /** A solid as STEP text, with its volume. */
    record Model(String step, double volume) {}

    /** One for each of a panel's sheets. */
    List<Model> model(Design design, Build.Part part, Consumer<String> progress);
}
