package org.coilmill.occt;

/** The real kernel, compiled the first time that a test needs it. */
public final class Kernels {
    private Kernels() {}

    public static synchronized Kernel installed() {
        Library library = Library.usual();
        if (!library.isInstalled()) {
            library.install(step -> {});
        }
        return new Kernel(library);
    }
}
