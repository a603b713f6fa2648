package org.gastariff.internal.drl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.internal.facts.Capacity;
import org.gastariff.internal.facts.Event;
import org.gastariff.internal.facts.Excess;
import org.gastariff.internal.facts.Fact;
import org.gastariff.internal.facts.Flow;
import org.gastariff.internal.facts.Parameter;
import org.gastariff.internal.facts.Row;
import org.gastariff.internal.pricing.Figure;
import org.gastariff.internal.pricing.Price;
import org.gastariff.internal.pricing.Terms;
import org.gastariff.internal.pricing.Words;

/** The words that DRL may use, taken from the classes that give them meaning. */
public final class Vocabulary {
    public static final Map<String, Class<? extends Fact>> PRICED =
            Map.of("Capacity", Capacity.class, "Flow", Flow.class, "Excess", Excess.class, "Event", Event.class);
    public static final SortedMap<String, Class<?>> MATCHED = matched();

    static final String PACKAGE = "gastariff";

    /** Put on a file's first line, so that line numbers stay as the author sees them. */
    static final String HEADER =
            "package " + PACKAGE + "; import " + Fact.class.getPackageName() + ".*; import " + Figure.class.getName()
                    + "; import " + Words.class.getName() + "; global " + Price.class.getName() + " price; ";

    private static final Set<String> FIELDS_WITH_COLUMN = Set.of("pointColumn", "column", "number");

    private static final SortedSet<String> WORDS = publicMethodsOf(Words.class);

    private Vocabulary() {}

    private static SortedMap<String, Class<?>> matched() {
        var types = new TreeMap<String, Class<?>>(PRICED);
        types.put("Parameter", Parameter.class);
        types.put("Row", Row.class);
        return Collections.unmodifiableSortedMap(types);
    }

    /** By the name that a condition uses. */
    public static SortedMap<String, Method> fieldsOf(String type) {
        var fields = new TreeMap<String, Method>();
        for (Method method : requireNonNull(MATCHED.get(type)).getMethods()) {
            String name = method.getName().replaceFirst("^(get|is)(?=[A-Z])", "");
            if (!name.equals(method.getName()) && method.getDeclaringClass() != Object.class) {
                fields.put(Character.toLowerCase(name.charAt(0)) + name.substring(1), method);
            } else if (FIELDS_WITH_COLUMN.contains(name)) {
                fields.put(name, method);
            }
        }
        return fields;
    }

    /** Those that stand alone, such as {@code shareOfYear}. */
    public static SortedSet<String> words() {
        return WORDS;
    }

    /** Those that follow a dot, such as {@code factor}. */
    public static SortedSet<String> methods() {
        return publicMethodsOf(Price.class, Terms.class, Figure.class);
    }

    private static SortedSet<String> publicMethodsOf(Class<?>... types) {
        return Stream.of(types)
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> method.getDeclaringClass() != Object.class)
                .map(Method::getName)
                .collect(toCollection(TreeSet::new));
    }
}
