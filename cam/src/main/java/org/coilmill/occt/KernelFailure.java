package org.coilmill.occt;

/** Open CASCADE could not do a job, or crashed in trying. The binding throws this too. */
final class KernelFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    KernelFailure(String message) {
        super(message);
    }
}
