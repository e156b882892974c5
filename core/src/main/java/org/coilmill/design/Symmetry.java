package org.coilmill.design;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coilmill.field.Field;
import org.coilmill.field.FieldRequirement;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;

/**
 * What a problem's mirror symmetries demand of the stream function: 1 for even, -1 for odd, and 0 for nothing.
 * Functions of any other parity could only add error.
 *
 * @param lowerSign the lower plane's against the upper's
 */
record Symmetry(int x, int y, int lowerSign) {
    /** A sheet of dipoles has a potential that is odd across it, and has the sheet's parity along it. */
    static Symmetry of(FieldRequirement target, Planes planes, Predicate<UnaryOperator<Vec2>> mirrorKeepsOutline) {
        Frame frame = planes.frame();
        Vec3 offset = frame.inverse().origin();
        return new Symmetry(
                offset.x() == 0 && mirrorKeepsOutline.test(point -> new Vec2(-point.x(), point.y()))
                        ? target.parity(frame.xAxis())
                        : 0,
                offset.y() == 0 && mirrorKeepsOutline.test(Vec2::yReversed) ? target.parity(frame.yAxis()) : 0,
                offset.z() == 0 ? -target.parity(frame.zAxis()) : 0);
    }

    /** The signs that the lower plane may take. */
    List<Integer> lowerSigns() {
        return lowerSign == 0 ? List.of(1, -1) : List.of(lowerSign);
    }

    /** The factors on x and y that take the part with both positive to each of its images, itself first. */
    List<Vec2> mirrors() {
        return Stream.of(new Vec2(1, 1), new Vec2(-1, 1), new Vec2(1, -1), new Vec2(-1, -1))
                .filter(mirror -> (mirror.x() > 0 || x != 0) && (mirror.y() > 0 || y != 0))
                .toList();
    }

    /** The factor on the function in one of those images. */
    int sign(Vec2 mirror) {
        return (mirror.x() < 0 ? x : 1) * (mirror.y() < 0 ? y : 1);
    }

    /** Whether a point, in the planes' frame, is on the side that stands for all its images. */
    boolean represents(Vec3 point) {
        return !(x != 0 && point.x() < 0) && !(y != 0 && point.y() < 0) && !(lowerSign != 0 && point.z() < 0);
    }

    /** The part of a field that has this symmetry, where the planes lie in a frame. */
    Field partOf(Field field, Frame frame) {
        Frame back = frame.inverse();
        List<Integer> heights = lowerSign == 0 ? List.of(1) : List.of(1, -1);
        return point -> {
            Vec3 local = back.place(point);
            Vec3 sum = Vec3.ZERO;
            for (Vec2 mirror : mirrors()) {
                for (int height : heights) {
                    UnaryOperator<Vec3> image =
                            each -> new Vec3(mirror.x() * each.x(), mirror.y() * each.y(), height * each.z());
                    Vec3 there = back.turn(field.at(frame.place(image.apply(local))));
                    sum = sum.plus(image.apply(there).times(sign(mirror) * (height > 0 ? 1 : -lowerSign)));
                }
            }
            return frame.turn(sum.times(1.0 / (mirrors().size() * heights.size())));
        };
    }

    /** The image in which a point lies. */
    Vec2 mirrorOf(Vec2 point) {
        return new Vec2(x != 0 && point.x() < 0 ? -1 : 1, y != 0 && point.y() < 0 ? -1 : 1);
    }
}
