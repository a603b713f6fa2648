package org.gastariff.internal.api;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Turns our own records into {@link JsonTree}s by their components, and back. Other values do so by way of a form. */
public final class ValueTrees {
    private static final Map<Class<?>, Function<String, Object>> PLAIN = Map.of(
            String.class, text -> text,
            BigDecimal.class, BigDecimal::new,
            BigInteger.class, BigInteger::new,
            LocalDate.class, LocalDate::parse,
            YearMonth.class, YearMonth::parse,
            long.class, Long::valueOf,
            int.class, Integer::valueOf,
            boolean.class, Text::truthOf);

    private record Conversion(Class<?> form, Function<Object, Object> toForm, Function<Object, Object> fromForm) {}

    private final Map<Class<?>, Conversion> conversions = new HashMap<>();

    /** A form is a record, or a map of texts. */
    public <T, F> ValueTrees with(Class<T> type, Class<F> form, Function<T, F> toForm, Function<F, T> fromForm) {
        conversions.put(
                type,
                new Conversion(
                        form, value -> toForm.apply(type.cast(value)), value -> fromForm.apply(form.cast(value))));
        return this;
    }

    public Object treeOf(Object value) {
        for (Map.Entry<Class<?>, Conversion> conversion : conversions.entrySet()) {
            if (conversion.getKey().isInstance(value)) {
                return treeOf(conversion.getValue().toForm.apply(value));
            }
        }
        if (value instanceof List<?> items) {
            return items.stream().map(this::treeOf).toList();
        }
        if (value instanceof Map<?, ?>
                || value instanceof Long
                || value instanceof Integer
                || value instanceof Boolean
                || PLAIN.containsKey(value.getClass())) {
            return value;
        }
        if (value instanceof Enum<?> constant) {
            return Text.wordOf(constant);
        }
        Map<String, Object> object = new LinkedHashMap<>();
        for (RecordComponent component : componentsOf(value.getClass())) {
            Object part = partOf(value, component);
            (part instanceof Optional<?> optional ? optional : Optional.ofNullable(part))
                    .filter(present -> !(isHint(component) && present.equals(List.of())))
                    .ifPresent(present -> object.put(nameOf(component), treeOf(present)));
        }
        return object;
    }

    private static RecordComponent[] componentsOf(Class<?> type) {
        if (!type.isRecord() || !type.getName().startsWith("org.gastariff.")) {
            throw new IllegalArgumentException(type.getName() + " has no JSON form");
        }
        return type.getRecordComponents();
    }

    private static boolean isHint(RecordComponent component) {
        return component.getName().startsWith("hint");
    }

    private static @Nullable Object partOf(Object value, RecordComponent component) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(value);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String nameOf(RecordComponent component) {
        return Text.folded(component.getName().replaceAll("([A-Z])", "_$1"));
    }

    /** Throws BadValue, which names the path, if the tree does not fit. */
    public Object valueOf(Object tree, java.lang.reflect.Type type, String path) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        Conversion conversion = conversions.get(raw);
        if (conversion != null) {
            Object form = valueOf(tree, conversion.form, path);
            return placed(path, () -> conversion.fromForm.apply(form));
        }
        if (raw == List.class || raw == Optional.class) {
            java.lang.reflect.Type of = ((ParameterizedType) type).getActualTypeArguments()[0];
            if (raw == Optional.class) {
                return Optional.of(valueOf(tree, of, path));
            }
            List<?> items = as(List.class, tree, path, "an array");
            return IntStream.range(0, items.size())
                    .mapToObj(index -> valueOf(items.get(index), of, path + "[" + index + "]"))
                    .toList();
        }
        if (raw == Map.class) {
            Map<String, String> texts = new LinkedHashMap<>();
            Map<?, ?> object = as(Map.class, tree, path, "an object");
            object.forEach((name, text) ->
                    texts.put(name.toString(), as(String.class, text, path + "." + name, "a single value")));
            return Collections.unmodifiableMap(texts);
        }
        if (raw.isEnum() || PLAIN.containsKey(raw)) {
            String text = as(String.class, tree, path, "a single value");
            return placed(
                    path,
                    () -> raw.isEnum()
                            ? constantOf(raw, text)
                            : requireNonNull(PLAIN.get(raw)).apply(text));
        }
        return recordOf(as(Map.class, tree, path, "an object"), raw, path);
    }

    private static Object constantOf(Class<?> type, String word) {
        List<String> words = Stream.of(type.getEnumConstants())
                .map(constant -> Text.wordOf((Enum<?>) constant))
                .toList();
        if (!words.contains(word)) {
            throw BadValue.unknown(word, "a choice", words);
        }
        return type.getEnumConstants()[words.indexOf(word)];
    }

    private Object recordOf(Map<?, ?> object, Class<?> type, String path) {
        RecordComponent[] components = componentsOf(type);
        List<String> names = Stream.of(components).map(ValueTrees::nameOf).toList();
        for (Object name : object.keySet()) {
            if (!names.contains(name.toString())) {
                throw BadValue.unknown(name.toString(), "a field of " + path, names);
            }
        }
        List<Object> parts = new ArrayList<>();
        for (RecordComponent component : components) {
            Object part = object.get(nameOf(component));
            if (part == null && isHint(component)) {
                parts.add(null);
                continue;
            }
            if (part == null && component.getType() != Optional.class) {
                throw new BadValue(path + " lacks '" + nameOf(component) + "'");
            }
            parts.add(
                    part == null
                            ? Optional.empty()
                            : valueOf(part, component.getGenericType(), path + "." + nameOf(component)));
        }
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical.newInstance(parts.toArray());
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static <T> T as(Class<T> type, Object tree, String path, String what) {
        if (!type.isInstance(tree)) {
            throw new BadValue(path + " must be " + what);
        }
        return type.cast(tree);
    }

    private static Object placed(String path, Supplier<Object> reading) {
        try {
            return reading.get();
        } catch (BadValue problem) {
            throw new BadValue(path + ": " + problem.reason(), problem.fix());
        } catch (IllegalArgumentException | DateTimeException malformed) {
            throw new BadValue(path + " is malformed");
        }
    }
}
