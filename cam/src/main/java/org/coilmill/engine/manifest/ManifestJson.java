package org.coilmill.engine.manifest;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coilmill.geometry.Box;
import org.coilmill.geometry.Frame;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Vec3;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;
import org.jspecify.annotations.Nullable;

/** A manifest as text, and back. Numbers are rounded, so that noise in the last digits never changes the bytes. */
public final class ManifestJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enumNamingStrategy(EnumNamingStrategies.LOWER_CASE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .withConfigOverride(
                    List.class, lists -> lists.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST)
            .addModule(geometry())
            .build();

    private ManifestJson() {}

    public static double rounded(double value) {
        return Math.rint(value * 1e7) / 1e7 + 0.0;
    }

    /** The JSON of a manifest, or of any part of one. */
    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public static String text(Object value) {
        return tree(value).toPrettyString().replace("\r\n", "\n") + "\n";
    }

    static JsonNode parse(TextFile file) {
        try {
            JsonNode tree = MAPPER.readTree(file.text());
            if (tree.path("format").asInt() > Manifest.FORMAT) {
                throw new Refusal(file.name(), "a later version of coilmill wrote this file. Update yours");
            }
            return tree;
        } catch (JsonProcessingException e) {
            throw lacking(file.name(), "valid JSON");
        }
    }

    /** Keys that a later version has added are passed over. */
    static <T> T bind(JsonNode tree, String file, Class<T> type) {
        try {
            T manifest = MAPPER.treeToValue(tree, type);
            requireWhole(manifest, "its content", file);
            return manifest;
        } catch (JsonMappingException e) {
            throw lacking(
                    file,
                    "a usable value at "
                            + e.getPath().stream()
                                    .map(step -> "/"
                                            + Objects.requireNonNullElse(
                                                    step.getFieldName(), String.valueOf(step.getIndex())))
                                    .collect(Collectors.joining()));
        } catch (JsonProcessingException e) {
            throw lacking(file, "valid JSON");
        }
    }

    static Refusal lacking(String file, String what) {
        return new Refusal(file, "it lacks " + what + ". Build the coil again");
    }

    /** Jackson leaves null what a file lacks, whether or not it may be. */
    private static void requireWhole(@Nullable Object value, String name, String file) {
        if (value == null) {
            throw lacking(file, name);
        } else if (value instanceof List<?> list) {
            list.forEach(item -> requireWhole(item, "an item of " + name, file));
        } else if (value.getClass().getPackage() == Manifest.class.getPackage() && value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = part(component, value);
                if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    requireWhole(
                            part, component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT), file);
                }
            }
        }
    }

    private static @Nullable Object part(RecordComponent component, Object value) {
        try {
            return component.getAccessor().invoke(value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.toString(), e);
        }
    }

    /** Points and boxes are lists of numbers, and a frame is the rows of a 4 x 4 matrix. */
    private static SimpleModule geometry() {
        SimpleModule module = new SimpleModule();
        JsonSerializer<Double> number = new JsonSerializer<>() {
            @Override
            public void serialize(Double value, JsonGenerator json, SerializerProvider provider) throws IOException {
                json.writeNumber(rounded(value));
            }
        };
        module.addSerializer(Double.class, number).addSerializer(double.class, number);
        add(module, Vec2.class, double[].class, v -> List.of(v.x(), v.y()), v -> new Vec2(v[0], v[1]));
        add(module, Vec3.class, double[].class, v -> List.of(v.x(), v.y(), v.z()), v -> new Vec3(v[0], v[1], v[2]));
        add(
                module,
                Box.class,
                double[].class,
                b -> List.of(b.minX(), b.minY(), b.maxX(), b.maxY()),
                v -> new Box(v[0], v[1], v[2], v[3]));
        add(
                module,
                Frame.class,
                double[][].class,
                frame -> Stream.concat(
                                Vec3.AXES.stream()
                                        .map(row -> Stream.of(
                                                        frame.xAxis(), frame.yAxis(), frame.zAxis(), frame.origin())
                                                .map(row::dot)
                                                .toList()),
                                Stream.of(List.of(0.0, 0.0, 0.0, 1.0)))
                        .toList(),
                m -> new Frame(
                        new Vec3(m[0][3], m[1][3], m[2][3]),
                        new Vec3(m[0][0], m[1][0], m[2][0]),
                        new Vec3(m[0][1], m[1][1], m[2][1])));
        return module;
    }

    private static <T, A> void add(
            SimpleModule module, Class<T> type, Class<A> array, Function<T, List<?>> write, Function<A, T> read) {
        module.addSerializer(type, new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(write.apply(value), json);
            }
        });
        module.addDeserializer(type, new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                return read.apply(context.readValue(json, array));
            }
        });
    }
}
