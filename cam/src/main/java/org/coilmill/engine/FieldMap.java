package org.coilmill.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coilmill.engine.manifest.BuiltCoil;
import org.coilmill.engine.manifest.Manifest;
import org.coilmill.engine.manifest.RigManifest;
import org.coilmill.field.Circuit;
import org.coilmill.field.Field;
import org.coilmill.geometry.Arc;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.design.TomlSettings;
import org.coilmill.reading.drawing.CopperChoice;
import org.coilmill.reading.drawing.CopperPath;
import org.coilmill.spec.Key;
import org.coilmill.spec.Settings;
import org.jetbrains.annotations.ApiStatus.Internal;

/**
 * The fields of some coils at some points, in microtesla at one ampere. A point on a wire has a field that is not finite.
 *
 * @param coils by their names in a rig; a lone coil's name is empty
 */
@Internal
public record FieldMap(List<Vec3> points, Map<String, List<Vec3>> coils) {
    /** So many points take long enough to be told of. */
    private static final int MANY = 2000;

    static FieldMap of(
            Path source, List<String> assignments, Function<Optional<Vec3>, List<Vec3>> wanted, Listener listener) {
        Map<String, BuiltCoil> built = built(source);
        Settings settings = TomlSettings.assigned(assignments);
        Arrays.stream(Key.values())
                .filter(key -> settings.has(key) && (!built.isEmpty() || (key != Key.NET && key != Key.NEAR)))
                .forEach(key -> listener.note(key + " is not used for this field"));
        Map<String, Field> fields = new LinkedHashMap<>();
        built.forEach((name, coil) -> fields.put(name, coil.field()));
        if (built.isEmpty()) {
            fields.put(
                    "",
                    new Circuit(
                            CopperPath.read(
                                    source,
                                    CopperChoice.from(settings),
                                    listener::note,
                                    warning -> listener.warning(warning.described())),
                            1));
        }
        List<Vec3> points = wanted.apply(
                built.values().stream().flatMap(coil -> coil.region().stream()).findFirst());
        if (points.size() * fields.size() > MANY) {
            listener.step("Computing the field at " + points.size() + " points");
        }
        Map<String, List<Vec3>> values = new LinkedHashMap<>();
        fields.forEach((name, field) -> values.put(name, field.at(points)));
        if (values.values().stream().flatMap(List::stream).anyMatch(each -> !Double.isFinite(each.length()))) {
            listener.note("a point lies on the wire, where the field is given as NaN");
        }
        if (built.values().stream()
                .flatMap(coil -> coil.shield().stream())
                .anyMatch(shield -> points.stream().anyMatch(point -> shield.inset(point) < -Arc.EPSILON))) {
            listener.note("a point lies outside the shield, whose walls are taken to let no field through");
        }
        return new FieldMap(points, values);
    }

    /** The built coils of a source, by name. A circuit board's own files give none. */
    private static Map<String, BuiltCoil> built(Path source) {
        if (Files.isRegularFile(source.resolve(RigManifest.FILE))) {
            Map<String, BuiltCoil> coils = new LinkedHashMap<>();
            RigManifest.coilsIn(source).forEach((name, folder) -> coils.put(name, BuiltCoil.read(folder)));
            return coils;
        }
        return CopperPath.isBoard(source) && !Files.exists(source.resolve(Manifest.FILE))
                ? Map.of()
                : Map.of("", BuiltCoil.read(source));
    }

    /** The sum of all, with a current for each coil by its name. */
    public List<Vec3> fields(ToDoubleFunction<String> currents) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> coils.entrySet().stream()
                        .map(coil -> coil.getValue().get(i).times(currents.applyAsDouble(coil.getKey())))
                        .reduce(Vec3::plus)
                        .orElseThrow())
                .toList();
    }
}
