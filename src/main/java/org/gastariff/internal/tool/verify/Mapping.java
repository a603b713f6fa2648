package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.table.Notation;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.Table;
import org.gastariff.internal.io.table.TableFile;
import org.gastariff.internal.io.table.TableRow;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.lists.PriceList;

/** An operator's names for our charges. One name may stand for several. */
public final class Mapping {
    public static final Schema SCHEMA =
            Schema.of("mapping", List.of("invoice_charge", "charge"), List.of("operator"), List.of(), List.of());

    private final Catalog catalog;

    /** By the operator's id, which may be empty, and the folded name. */
    private final Map<List<String>, SortedSet<String>> charges = new HashMap<>();

    public Mapping(Catalog catalog) {
        this.catalog = catalog;
    }

    public Mapping read(String name, Content content, Notation notation, Notices notices) {
        var faults = new Faults();
        try {
            for (Table table : TableFile.open(name, content, List.of(SCHEMA), notation, notices)) {
                table.noteIgnoredColumns();
                table.forEachRow(faults, this::read);
            }
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
        faults.throwIfAny();
        return this;
    }

    private void read(TableRow row) {
        Operator operator = row.read("operator", catalog::operator);
        String theirs = row.name("invoice_charge");
        Set<String> known = chargesOf(operator == null ? catalog.lists() : operator.lists());
        List<String> ours = row.read(
                "charge",
                text -> ours(text, known)
                        .map(List::of)
                        .orElseGet(() -> Stream.of(text.split(" *\\+ *", -1))
                                .map(each -> ours(each, known)
                                        .orElseThrow(
                                                () -> BadValue.unknown(each, "a charge of the price lists", known)))
                                .toList()));
        if (theirs != null && ours != null) {
            add(operator == null ? "" : operator.id(), theirs, ours);
        }
    }

    void add(String operator, String theirs, Collection<String> ours) {
        charges.computeIfAbsent(List.of(operator, Text.folded(theirs)), unused -> new TreeSet<>())
                .addAll(ours);
    }

    static Set<String> chargesOf(List<PriceList> lists) {
        return lists.stream().flatMap(list -> list.namesOf(true).stream()).collect(toCollection(TreeSet::new));
    }

    private static Optional<String> ours(String charge, Set<String> known) {
        return known.stream().filter(charge::equalsIgnoreCase).findFirst();
    }

    /** Whether any operator has a charge of this name. */
    public boolean knows(String name) {
        return charges.containsKey(List.of("", Text.folded(name)))
                || catalog.operators().stream()
                        .anyMatch(operator -> !of(operator, name).isEmpty());
    }

    /** Whether none was given, and the name sounds like a charge for which one would be proposed. */
    boolean mayPropose(String name) {
        return charges.isEmpty()
                && !Proposal.byWords(name, chargesOf(catalog.lists())).isEmpty();
    }

    /** Empty if the name is unknown. */
    List<String> of(Operator operator, String name) {
        SortedSet<String> mapped = charges.getOrDefault(
                List.of(operator.id(), Text.folded(name)), charges.get(List.of("", Text.folded(name))));
        if (mapped != null) {
            return List.copyOf(mapped);
        }
        Set<String> known = chargesOf(operator.lists());
        List<String> parts = Stream.of(name.split("\\+", -1))
                .map(part -> ours(part, known).orElse(""))
                .sorted()
                .toList();
        return parts.contains("") ? ours(name, known).stream().toList() : parts;
    }
}
