package org.coilmill.measure;

/** The readings are too few, or too badly placed, to give what was asked. The message says what would help. */
public final class Undetermined extends Exception {
    private static final long serialVersionUID = 1;

    Undetermined(String message) {
        super(message);
    }
}
