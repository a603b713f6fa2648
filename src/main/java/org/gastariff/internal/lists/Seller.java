package org.gastariff.internal.lists;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;

/**
 * An operator as one list names it.
 *
 * @param name as a letter addresses it
 */
public record Seller(String id, String name, List<String> aliases) {
    private static final List<ListKey> OF_ONE =
            List.of(ListKey.OPERATOR, ListKey.OPERATOR_NAME, ListKey.OPERATOR_ALIASES);

    /** Those under 'operators', or else the one that 'operator' names. */
    static List<Seller> allIn(Keys root) {
        Optional<Yaml> several = root.find(ListKey.OPERATORS);
        if (several.isEmpty()) {
            return List.of(new Seller(
                    root.get(ListKey.OPERATOR).as(Descriptor::word),
                    root.find(ListKey.OPERATOR_NAME)
                            .map(Yaml::text)
                            .orElse(root.get(ListKey.TITLE).text().split(",", -1)[0]),
                    root.itemsOf(ListKey.OPERATOR_ALIASES).stream()
                            .map(Yaml::text)
                            .toList()));
        }
        for (ListKey key : OF_ONE) {
            root.find(key).ifPresent(value -> {
                throw value.refusal(
                        "'" + key.word() + "' is for a list of one operator, and this one has 'operators'",
                        "Remove one of the two keys.");
            });
        }
        List<Seller> sellers = new ArrayList<>();
        several.get().entries().forEach((id, entry) -> {
            Seller seller = read(id, entry);
            for (Seller earlier : sellers) {
                seller.nameSharedWith(earlier).ifPresent(name -> {
                    throw entry.refusal(
                            Text.quoted(name) + " names both " + earlier.id + " and " + id,
                            "Remove it from one of them.");
                });
            }
            sellers.add(seller);
        });
        if (sellers.isEmpty()) {
            throw several.get().refusal("'operators' names no operator", "");
        }
        return List.copyOf(sellers);
    }

    private static Seller read(String id, Yaml entry) {
        EntryKeys.only(entry, EntryKeys.OfOperator.values());
        try {
            return new Seller(Descriptor.word(id), entry.textOf("name", id), entry.textsOf("aliases"));
        } catch (BadValue problem) {
            throw new RuleException(problem.at(entry.place()));
        }
    }

    /** Whether input that names this would mean the operator. */
    public boolean isNamed(String text) {
        return Stream.concat(Stream.of(id), aliases.stream()).map(Text::folded).anyMatch(Text.folded(text)::equals);
    }

    private Optional<String> nameSharedWith(Seller other) {
        return Stream.concat(Stream.of(id), aliases.stream())
                .filter(other::isNamed)
                .findFirst();
    }

    /** Its entry under 'operators'. */
    public String asEntry() {
        return id + ": {name: " + Yaml.scalarOf(name) + ", aliases: " + aliasesInYaml() + "}";
    }

    public String aliasesInYaml() {
        return aliases.stream().map(Yaml::scalarOf).collect(joining(", ", "[", "]"));
    }
}
