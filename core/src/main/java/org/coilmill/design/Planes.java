package org.coilmill.design;

import org.coilmill.field.Target;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec3;
import org.jetbrains.annotations.ApiStatus.Internal;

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

    /** The least distance of a target's region from either plane. */
    @Internal
    public double gap(Target target) {
        Vec3 normal = frame.zAxis();
        return (separation - Math.abs(target.size().dot(normal))) / 2
                - Math.abs(frame.origin().dot(normal));
    }
}
