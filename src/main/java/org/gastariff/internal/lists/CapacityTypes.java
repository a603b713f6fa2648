package org.gastariff.internal.lists;

import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Text;

/** The usual capacity types and their other names. A list may declare further types. */
public final class CapacityTypes {
    public static final String FIRM = "firm";
    public static final List<String> USUAL =
            List.of(FIRM, "conditional", "dynamic", "dynamic-power-plant", "interruptible", "interruptible-2");
    public static final Map<String, String> SYNONYMS =
            Map.of("fzk", FIRM, "bfzk", "conditional", "dzk", "dynamic", "reverse", "interruptible");

    private CapacityTypes() {}

    public static String named(String text) {
        String word = Text.folded(text);
        return SYNONYMS.getOrDefault(word, word);
    }
}
