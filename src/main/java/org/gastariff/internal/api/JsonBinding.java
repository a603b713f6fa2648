package org.gastariff.internal.api;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.runtime.engine.LineValue;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Notice;
import org.gastariff.result.Reading;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Binds records to JSON with Jackson's databind, strictly: a field that is unknown, missing or repeated is refused. Names
 * are in snake case, and decimals, dates and constants are texts. Databind is slow to load, so no run uses this.
 */
public final class JsonBinding {
    private static final Set<Class<?>> PLAIN = Set.of(String.class, Long.class, Integer.class, Boolean.class);

    private final Set<Class<?>> converted;
    private final JsonMapper mapper;

    /** Earlier releases wrote no hints, and a value without any is still written as they did. */
    private interface Hinted {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonSetter(nulls = Nulls.SET)
        List<Hint> hints();

        @JsonSetter(nulls = Nulls.SET)
        Hint hint();
    }

    /** The results know nothing of this package, so they cannot mark themselves. */
    @SuppressWarnings("UnusedMethod") // Databind reads their annotations.
    private interface Marked {
        @AddedLater
        boolean unchecked();

        @AddedLater
        Map<String, String> listFingerprints();
    }

    /** Constants are words, and what was added later may be left out. */
    private static final class Conventions extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public JsonInclude.Value findPropertyInclusion(Annotated member) {
            JsonInclude.Value usual = super.findPropertyInclusion(member);
            return member.hasAnnotation(AddedLater.class)
                    ? usual.withValueInclusion(JsonInclude.Include.NON_DEFAULT)
                    : usual;
        }

        @Override
        public JsonSetter.Value findSetterInfo(Annotated member) {
            JsonSetter.Value usual = super.findSetterInfo(member);
            return member.hasAnnotation(AddedLater.class) ? usual.withValueNulls(Nulls.AS_EMPTY) : usual;
        }

        @Override
        public String[] findEnumValues(MapperConfig<?> config, AnnotatedClass type, Enum<?>[] all, String[] names) {
            return Stream.of(all).map(Text::wordOf).toArray(String[]::new);
        }
    }

    /** A type that is written, and read, as another. */
    public record Conversion<T, F>(Class<T> type, Type form, Function<T, F> toForm, Function<F, T> fromForm) {
        public static <T, F> Conversion<T, F> of(Class<T> type, Class<F> form, Function<T, F> to, Function<F, T> from) {
            return new Conversion<>(type, form, to, from);
        }

        /** As an object of texts, in which null is the same as leaving one out. */
        public static <T> Conversion<T, Map<String, String>> texts(
                Class<T> type, Function<T, Map<String, String>> to, Function<Map<String, String>, T> from) {
            return new Conversion<>(type, new TypeReference<Map<String, String>>() {}.getType(), to, texts -> {
                texts.values().removeIf(Objects::isNull);
                return from.apply(texts);
            });
        }

        private void addTo(SimpleModule module) {

            module.addSerializer(type, writingAs(toForm));
            module.addDeserializer(type, readingFrom(form, fromForm));
        }
    }

    public JsonBinding(Conversion<?, ?>... own) {
        List<Conversion<?, ?>> conversions = new ArrayList<>(List.of(own));
        conversions.add(Conversion.of(BigDecimal.class, String.class, BigDecimal::toPlainString, BigDecimal::new));
        conversions.add(Conversion.of(BigInteger.class, String.class, BigInteger::toString, BigInteger::new));
        conversions.add(Conversion.of(LocalDate.class, String.class, LocalDate::toString, LocalDate::parse));
        conversions.add(Conversion.of(YearMonth.class, String.class, YearMonth::toString, YearMonth::parse));

        var module = new SimpleModule();
        conversions.forEach(conversion -> conversion.addTo(module));
        Stream.of(Fault.class, Notice.class, Place.class)
                .forEach(type -> module.setMixInAnnotation(type, Hinted.class));
        Stream.of(Reading.class, Summary.class).forEach(type -> module.setMixInAnnotation(type, Marked.class));
        // Databind's own would read 1.5 as 1, and 2 as true.
        module.addDeserializer(int.class, readingFrom(String.class, (String text) -> Integer.valueOf(text), 0));
        module.addDeserializer(long.class, readingFrom(String.class, (String text) -> Long.valueOf(text)));
        module.addDeserializer(boolean.class, readingFrom(String.class, Text::truthOf, false));
        module.addSerializer(LineValue.class, writingAs(StoredLine::of));
        module.addAbstractTypeMapping(ChargeLine.class, StoredLine.class);
        converted = Stream.concat(
                        Stream.of(ChargeLine.class), conversions.stream().map(Conversion::type))
                .collect(toSet());
        mapper = JsonMapper.builder(JsonFactory.builder()
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxStringLength(Integer.MAX_VALUE)
                                .maxNestingDepth(200)
                                .build())
                        .build())
                .addModules(module, new Jdk8Module())
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS))
                .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL))
                .withConfigOverride(
                        List.class, type -> type.setSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL)))
                .withConfigOverride(
                        Optional.class,
                        type -> type.setSetterInfo(JsonSetter.Value.construct(Nulls.AS_EMPTY, Nulls.FAIL)))
                .withConfigOverride(Map.class, type -> type.setSetterInfo(JsonSetter.Value.forContentNulls(Nulls.SKIP)))
                .annotationIntrospector(new Conventions())
                .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .build();
    }

    private static <F, T> JsonDeserializer<T> readingFrom(Type form, Function<F, T> fromForm) {
        return readingFrom(form, fromForm, null);
    }

    /** {@code empty} is for a field that was added later, and is left out. */
    private static <F, T> JsonDeserializer<T> readingFrom(Type form, Function<F, T> fromForm, @Nullable T empty) {
        return new JsonDeserializer<>() {
            @Override
            public @Nullable Object getEmptyValue(DeserializationContext context) {
                return empty;
            }

            @Override
            public T deserialize(JsonParser json, DeserializationContext context) throws IOException {
                try {
                    return fromForm.apply(context.readValue(json, context.constructType(form)));
                } catch (BadValue | IllegalArgumentException | DateTimeException problem) {
                    throw JsonMappingException.from(json, "", problem);
                }
            }
        };
    }

    private static <T> JsonSerializer<T> writingAs(Function<T, ?> toForm) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(toForm.apply(value), json);
            }
        };
    }

    /** Throws IllegalArgumentException for a value that has no JSON form. */
    public String write(Object value) {
        requireForm(value);
        try {
            return mapper.writeValueAsString(value);
        } catch (JsonProcessingException refused) {
            throw new IllegalArgumentException(refused.getOriginalMessage(), refused);
        }
    }

    /** The value as maps, lists and plain values. */
    public Object treeOf(Object value) {
        return mapper.convertValue(value, Object.class);
    }

    /** Throws BadValue, which names the field, if the text does not fit. */
    public <T> T read(String text, Class<T> type) {
        try (JsonParser json = mapper.createParser(text)) {
            T value = json.nextToken() == null ? null : mapper.readValue(json, type);
            if (value == null) {
                throw new BadValue("a value is missing");
            }
            if (json.nextToken() != null) {
                throw new BadValue("more follows the value");
            }
            return value;
        } catch (IOException failure) {
            throw JsonRefusals.of(failure, type.getSimpleName());
        }
    }

    /** Databind would take any object apart by its getters. */
    private void requireForm(Object value) {
        if (value instanceof List<?> items) {
            items.forEach(this::requireForm);
        } else if (value instanceof Map<?, ?> entries) {
            entries.values().forEach(this::requireForm);
        } else {
            requireForm(value.getClass());
        }
    }

    public void requireForm(Class<?> type) {
        if (!(type.getName().startsWith("org.gastariff.") && (type.isRecord() || type.isEnum()))
                && !PLAIN.contains(type)
                && converted.stream().noneMatch(known -> known.isAssignableFrom(type))) {
            throw new IllegalArgumentException(type.getName() + " has no JSON form");
        }
    }
}
