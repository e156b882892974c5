package org.coilmill.design;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.field.Harmonic;
import org.coilmill.field.Target;
import org.coilmill.geometry.Frame;

/**
 * The stream function sin(nx pi (x - Lx/2) / Lx) sin(ny pi (y - Ly/2) / Ly) on the upper plane.
 *
 * @param lowerSign 1 where the lower plane carries the same, and -1 where it carries the opposite
 */
public record Mode(int nx, int ny, int lowerSign) {
    /** The modes up to the given orders that share the symmetry of a target; the others could only add error. */
    public static List<Mode> making(Target target, Planes planes, int maxNx, int maxNy) {
        Harmonic harmonic = target.harmonic();
        Frame frame = planes.frame();
        // A sheet of dipoles has a potential that is odd across it, and has the parity of the sheet along it.
        int lowerSign = -harmonic.parity(frame.zAxis());
        List<Mode> modes = new ArrayList<>();
        for (int nx = harmonic.parity(frame.xAxis()) > 0 ? 1 : 2; nx <= maxNx; nx += 2) {
            for (int ny = harmonic.parity(frame.yAxis()) > 0 ? 1 : 2; ny <= maxNy; ny += 2) {
                modes.add(new Mode(nx, ny, lowerSign));
            }
        }
        return modes;
    }

    /** The integral of the squared Laplacian over one plane, for an amplitude of one ampere. */
    double curvature(Planes planes) {
        double waveNumberSquared =
                Math.pow(nx * Math.PI / planes.width(), 2) + Math.pow(ny * Math.PI / planes.height(), 2);
        return waveNumberSquared * waveNumberSquared * planes.width() * planes.height() / 4;
    }
}
