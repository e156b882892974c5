package org.coilmill.occt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.coilmill.geometry.Vec3;
import org.coilmill.verify.Inspector;

/** Work for the kernel. A job and its result pass between the two JVMs as JSON, so both are plain records. */
interface Job<R> {
    /** Runs in the worker. */
    R run(Consumer<String> progress) throws IOException;

    /** Reads a file, and measures what it holds. */
    record Inspect(String step) implements Job<Inspector.Model> {
        @Override
        public Inspector.Model run(Consumer<String> progress) {
            try (Shape shape = Shape.read(step);
                    Shape.Group solids = shape.solids()) {
                return new Inspector.Model(shape.isValid(), solids.shapes().size(), shape.bounds(), shape.volume());
            }
        }
    }

    /** Writes binary STL, and gives the number of triangles. */
    record Mesh(String step, String stl) implements Job<Integer> {
        /** Well under what a printer resolves. */
        private static final double DEFLECTION = 0.02;

        @Override
        public Integer run(Consumer<String> progress) throws IOException {
            try (Shape shape = Shape.read(step)) {
                List<Vec3> corners = shape.triangles(DEFLECTION);
                int count = corners.size() / 3;
                ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * count).order(ByteOrder.LITTLE_ENDIAN);
                bytes.put("coilmill, millimetres".getBytes(UTF_8)).position(80).putInt(count);
                for (int i = 0; i < corners.size(); i += 3) {
                    Vec3 normal = corners.get(i + 1)
                            .minus(corners.get(i))
                            .cross(corners.get(i + 2).minus(corners.get(i)));
                    for (Vec3 each : List.of(
                            normal.length() > 0 ? normal.unit() : normal,
                            corners.get(i),
                            corners.get(i + 1),
                            corners.get(i + 2))) {
                        bytes.putFloat((float) each.x())
                                .putFloat((float) each.y())
                                .putFloat((float) each.z());
                    }
                    bytes.putShort((short) 0);
                }
                Files.write(Path.of(stl), bytes.array());
                return count;
            }
        }
    }
}
