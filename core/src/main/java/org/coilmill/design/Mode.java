package org.coilmill.design;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Target;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.geometry.Window;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The stream function sin(nx pi (x - Lx/2) / Lx) sin(ny pi (y - Ly/2) / Ly) on the upper plane.
 *
 * @param lowerSign 1 where the lower plane carries the same, and -1 where it carries the opposite
 */
@Internal
public record Mode(int nx, int ny, int lowerSign) {
    /** The modes up to the given orders that share what symmetry the problem has; the others could only add error. */
    public static List<Mode> making(Target target, Planes planes, List<Window> keepOuts, int maxNx, int maxNy) {
        Harmonic harmonic = target.harmonic();
        Frame frame = planes.frame();
        Vec3 offset = frame.inverse().origin();
        boolean inX = offset.x() == 0 && Window.match(keepOuts, mirrored(keepOuts, -1, 1));
        boolean inY = offset.y() == 0 && Window.match(keepOuts, mirrored(keepOuts, 1, -1));
        List<Mode> modes = new ArrayList<>();
        for (int nx = 1; nx <= maxNx; nx++) {
            for (int ny = 1; ny <= maxNy; ny++) {
                for (int sign : new int[] {1, -1}) {
                    // A sheet of dipoles has a potential that is odd across it, and has the sheet's parity along it.
                    if ((!inX || (nx % 2 == 1) == (harmonic.parity(frame.xAxis()) > 0))
                            && (!inY || (ny % 2 == 1) == (harmonic.parity(frame.yAxis()) > 0))
                            && (offset.z() != 0 || sign == -harmonic.parity(frame.zAxis()))) {
                        modes.add(new Mode(nx, ny, sign));
                    }
                }
            }
        }
        return modes;
    }

    private static List<Window> mirrored(List<Window> windows, int x, int y) {
        return windows.stream()
                .map(window -> window.moved(point -> new Vec2(x * point.x(), y * point.y())))
                .toList();
    }

    double at(Vec2 point, Planes planes) {
        return new Waves(point.x(), planes.width(), nx).value[nx] * new Waves(point.y(), planes.height(), ny).value[ny];
    }

    double waveNumber(Planes planes) {
        return Math.PI * Math.hypot(nx / planes.width(), ny / planes.height());
    }

    /** The integral of the squared Laplacian over one plane, for an amplitude of one ampere. */
    double curvature(Planes planes) {
        return Math.pow(waveNumber(planes), 4) * planes.width() * planes.height() / 4;
    }
}
