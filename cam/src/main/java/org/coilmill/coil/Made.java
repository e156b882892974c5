package org.coilmill.coil;

import org.jetbrains.annotations.ApiStatus.Internal;

/** A sound coil with all that is needed to make it, by either process. */
@Internal
public sealed interface Made permits Build, Printed {
    Coil coil();
}
