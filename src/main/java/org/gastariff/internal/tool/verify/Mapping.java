package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
import org.jspecify.annotations.Nullable;

/** An operator's names for our charges. One name may stand for several, and fits every text that has its words. */
public final class Mapping {
    public static final Schema SCHEMA =
            Schema.of("mapping", List.of("invoice_charge", "charge"), List.of("operator"), List.of(), List.of());

    /** The operator's id is empty for a name that holds for all. */
    private record Name(String operator, String written, Set<String> words, SortedSet<String> charges) {}

    private final Catalog catalog;

    /** By the operator's id and the folded name. */
    private final Map<List<String>, Name> names = new HashMap<>();

    /** Each name under one of its words, a rare one. */
    private final Map<String, List<Name>> byWord = new HashMap<>();

    private final Map<String, Set<String>> ourCharges = new HashMap<>();
    private final Map<String, Set<String>> ownWords = new HashMap<>();
    private final Map<List<String>, List<String>> known = new HashMap<>();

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
        String theirs = row.wording("invoice_charge");
        Set<String> all = operator == null ? chargesOf(catalog.lists()) : chargesOf(operator);
        List<String> ours = row.read(
                "charge",
                text -> ours(text, all)
                        .map(List::of)
                        .orElseGet(() -> Stream.of(text.split(" *\\+ *", -1))
                                .map(each -> ours(each, all)
                                        .orElseThrow(() -> BadValue.unknown(each, "a charge of the price lists", all)))
                                .toList()));
        if (theirs != null && ours != null) {
            add(operator == null ? "" : operator.id(), theirs, ours);
        }
    }

    void add(String operator, String theirs, Collection<String> ours) {
        known.clear();
        names.computeIfAbsent(List.of(operator, Text.folded(theirs)), unused -> {
                    var name = new Name(operator, theirs, wordsOf(theirs), new TreeSet<>());
                    name.words.stream()
                            .map(word -> byWord.computeIfAbsent(word, none -> new ArrayList<>()))
                            .min(Comparator.comparingInt(List::size))
                            .ifPresent(rare -> rare.add(name));
                    return name;
                })
                .charges
                .addAll(ours);
    }

    private static Set<String> wordsOf(String text) {
        return Token.allIn(text).stream().map(Token::key).collect(toCollection(TreeSet::new));
    }

    Set<String> chargesOf(Operator operator) {
        return ourCharges.computeIfAbsent(operator.id(), id -> chargesOf(operator.lists()));
    }

    private static Set<String> chargesOf(List<PriceList> lists) {
        return lists.stream()
                .flatMap(list -> Stream.concat(list.namesOf(true).stream(), list.notPriced().keySet().stream()))
                .collect(toCollection(TreeSet::new));
    }

    private static Optional<String> ours(String charge, Set<String> all) {
        return all.stream().filter(charge::equalsIgnoreCase).findFirst();
    }

    /** Whether any operator has a charge of exactly this name. */
    public boolean knows(String name) {
        return catalog.operators().stream()
                .anyMatch(operator -> !of(operator, name).isEmpty());
    }

    /** Whether the text has a row's words or, with no mapping, sounds like a charge for which one would be proposed. */
    boolean mayName(String text) {
        return names.isEmpty()
                ? !Proposal.byWords(text, chargesOf(catalog.lists())).isEmpty()
                : catalog.operators().stream()
                        .anyMatch(operator -> !byWords(operator, text, "").isEmpty());
    }

    /** Whether a row has exactly this name. */
    boolean has(Operator operator, String name) {
        return rowOf(operator, name) != null;
    }

    private @Nullable Name rowOf(Operator operator, String name) {
        String folded = Text.folded(name);
        return names.getOrDefault(List.of(operator.id(), folded), names.get(List.of("", folded)));
    }

    /** By the whole name; empty if that is unknown. */
    List<String> of(Operator operator, String name) {
        return known.computeIfAbsent(List.of(operator.id(), name), unused -> {
            Name row = rowOf(operator, name);
            if (row != null) {
                return List.copyOf(row.charges);
            }
            List<String> parts = Stream.of(name.split("\\+", -1))
                    .map(part -> ours(part, chargesOf(operator)).orElse(""))
                    .sorted()
                    .toList();
            return parts.contains("") ? ours(name, chargesOf(operator)).stream().toList() : parts;
        });
    }

    /** By the words of a longer text; empty if no name fits, or names of different charges do. */
    List<String> byWords(Operator operator, String text, String lastingName) {
        List<SortedSet<String>> meanings = fitting(operator, text, lastingName).stream()
                .map(Name::charges)
                .distinct()
                .toList();
        return meanings.size() == 1 ? List.copyOf(meanings.get(0)) : List.of();
    }

    List<String> namesIn(Operator operator, String text) {
        return fitting(operator, text, text).stream()
                .map(Name::written)
                .sorted()
                .toList();
    }

    /**
     * The names whose words the text has, but for those that a longer one holds. Nobody has confirmed our own names, so
     * they fit only where no other word stays: a "capacity reservation fee" is not our capacity.
     */
    private List<Name> fitting(Operator operator, String text, String lastingName) {
        Set<String> words = wordsOf(text);
        Set<String> lasting = wordsOf(lastingName);
        Map<Set<String>, List<Name>> byWords = words.stream()
                .flatMap(word -> byWord.getOrDefault(word, List.of()).stream())
                .filter(name -> words.containsAll(name.words) && name.equals(rowOf(operator, name.written)))
                .collect(groupingBy(Name::words));
        for (String charge : lasting.isEmpty() ? Set.<String>of() : chargesOf(operator)) {
            Set<String> own = ownWords.computeIfAbsent(charge, Mapping::wordsOf);
            if (words.containsAll(own) && own.containsAll(lasting)) {
                byWords.putIfAbsent(own, List.of(new Name("", charge, own, new TreeSet<>(Set.of(charge)))));
            }
        }
        return byWords.values().stream()
                .flatMap(List::stream)
                .filter(name -> byWords.keySet().stream()
                        .noneMatch(other -> other.size() > name.words.size() && other.containsAll(name.words)))
                .toList();
    }
}
