package org.coilmill.milling.files;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.coilmill.coil.Build;
import org.coilmill.export.Exporter;
import org.coilmill.export.Names;
import org.coilmill.export.Output;
import org.coilmill.geometry.Vec3;
import org.coilmill.milling.solid.Mesh;

/** The coupon and each sheet as a binary STL in its own frame, for printing. It writes only where {@code solid.stl} asks. */
public final class StlExporter implements Exporter {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;

    public StlExporter() {}

    /** A sheet that the CAD kernel has modelled is left to that. */
    @Override
    public void export(Build build, Output output) throws IOException {
        for (Build.Piece piece : build.allPieces()) {
            boolean isGrooved = piece.sheet().number() > 0
                    || piece.path().equals(build.coupon().path());
            if (build.mill().solids().stl() && isGrooved && build.modelOf(piece).isEmpty()) {
                try (OutputStream stream = output.open(Names.of(piece, "stl"))) {
                    stream.write(bytes(Mesh.of(piece.solid())));
                }
            }
        }
    }

    private static byte[] bytes(List<Mesh.Triangle> mesh) {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + TRIANGLE_BYTES * mesh.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("coilmill, in millimetres".getBytes(US_ASCII))
                .position(HEADER_BYTES)
                .putInt(mesh.size());
        for (Mesh.Triangle triangle : mesh) {
            for (Vec3 vector : List.of(triangle.normal(), triangle.a(), triangle.b(), triangle.c())) {
                // Adding zero makes a negative zero plain, so that equal points have equal bytes.
                bytes.putFloat((float) vector.x() + 0f)
                        .putFloat((float) vector.y() + 0f)
                        .putFloat((float) vector.z() + 0f);
            }
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }
}
