package org.gastariff.internal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.CapacityTypes;
import org.gastariff.internal.lists.Operator;

/** The German and Danish words for a booking's type and product. */
public final class Translations {
    private static final Map<String, String> TYPES = Map.of(
            "fest", CapacityTypes.FIRM,
            "fast", CapacityTypes.FIRM,
            "uafbrydelig", CapacityTypes.FIRM,
            "unterbrechbar", "interruptible",
            "afbrydelig", "interruptible");
    private static final Map<Product, List<String>> PRODUCTS = Map.of(
            Product.YEAR, List.of("yearly", "annual", "jahr", "år"),
            Product.HALF_YEAR, List.of("half year", "half-yearly", "halbjahr", "halvår"),
            Product.SEASON, List.of("seasonal", "saison", "sæson"),
            Product.WEEKEND, List.of("wochenende"),
            Product.QUARTER, List.of("quarterly", "quartal", "kvartal"),
            Product.MONTH, List.of("monthly", "monat", "måned"),
            Product.WEEK, List.of("weekly", "woche", "uge"),
            Product.DAY, List.of("daily", "tag", "dag", "døgn"),
            Product.WITHIN_DAY, List.of("within day", "untertägig"));

    private static final Map<String, Product> BY_WORD = new HashMap<>();

    static {
        PRODUCTS.forEach((product, words) -> words.forEach(word -> BY_WORD.put(word, product)));
    }

    private Translations() {}

    /** An operator may declare such a word as a type of its own, which it then stays. */
    static String capacityType(String type, Operator operator) {
        String translated = TYPES.get(type);
        return translated == null
                        || operator.lists().stream()
                                .anyMatch(list -> list.capacityTypes().contains(type))
                ? type
                : translated;
    }

    public static Product product(String text) {
        Product translated = BY_WORD.get(Text.folded(text));
        return translated != null ? translated : Product.named(text);
    }
}
