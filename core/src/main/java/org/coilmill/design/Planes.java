package org.coilmill.design;

import org.coilmill.geometry.Frame;

/**
 * Two equal rectangles that carry current, facing each other across the origin of the rig.
 *
 * @param frame the pair's own frame in the rig: the planes lie at plus and minus half the separation along its z
 */
public record Planes(double width, double height, double separation, Frame frame) {
    public Planes {
        if (!(width > 0 && height > 0 && separation > 0)) {
            throw new IllegalArgumentException("the planes' sizes must be positive");
        }
    }
}
