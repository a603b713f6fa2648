package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Text;

/** Fields and words for readers who do not know the rules' vocabulary. */
public final class PlainWords {
    private static final String NEGATED = "other than";
    private static final Map<String, String> PHRASES = Text.resource("/org/gastariff/plain-words.txt")
            .lines()
            .filter(line -> line.contains(" = "))
            .map(line -> line.split(" = ", 2))
            .collect(toMap(parts -> parts[0], parts -> parts[1]));

    private PlainWords() {}

    /** That a field has these values, such as "28 to 89" or "other than May". */
    public static String of(Field field, String values) {
        String key = "field." + field.spellings().get(0);
        String negation = values.startsWith(NEGATED) ? PHRASES.get(key + " " + NEGATED) : null;
        return negation != null
                ? negation.replace("{0}", values.substring(NEGATED.length() + 1))
                : PHRASES.getOrDefault(key + " " + values, PHRASES.getOrDefault(key, field.word() + " {0}"))
                        .replace("{0}", values);
    }

    public static String headingOf(Field field) {
        return PHRASES.getOrDefault("heading." + field.word(), field.word());
    }

    public static String of(Word word, List<String> names) {
        String phrase = requireNonNull(PHRASES.get("word." + word.spellings().get(0)));
        return phrase.contains("{1}")
                ? phrase.replace("{0}", names.get(0)).replace("{1}", names.get(1))
                : phrase.replace("{0}", String.join(" and ", names));
    }
}
