package org.gastariff.internal.runtime.facts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;

/**
 * How a month of a booking, flow or event is cut into facts. Each charge is worked out on facts that are cut for its own rules
 * alone, so that a rule about one charge cannot change another.
 */
public final class Cutting {
    /**
     * The days of one fact.
     *
     * @param skipped the positions of the charges that other facts bear for these days
     * @param primary whether it is of the finest cut, which holds each day once
     */
    public record Piece(Days days, Set<Integer> skipped, boolean primary) {}

    private final ListModel model;
    private final List<RuleModel> rules;
    private final String kind;
    private final Cuts finest;
    private final Lazy<Map<CalculationSpec, Cuts>> byCharge = new Lazy<>(this::ofEachCharge);

    /** The kind is that of an event, and else empty. */
    public Cutting(ListModel model, FactType type, String kind) {
        this.model = model;
        this.rules = model.about(type).stream()
                .filter(rule -> kind.isEmpty() || rule.subject().candidates().contains(kind))
                .toList();
        this.kind = kind;
        this.finest = Cuts.of(rules, model.list());
    }

    /** For all the rules together. Refusals and gaps are looked for in each such piece. */
    public Cuts finest() {
        return finest;
    }

    /** Of the charges that these rules name. */
    public Map<CalculationSpec, Cuts> byCharge() {
        return byCharge.get();
    }

    /** The finest cut comes first, and each cut is in order of time. */
    public List<Piece> piecesOf(Days days, Market market, Scope scope) {
        if (finest.sameUntil(days, market, scope).equals(days.last())) {
            return List.of(new Piece(days, Set.of(), true));
        }
        List<Days> fine = finest.split(days, market, scope);
        Map<List<Days>, Set<Integer>> coarser = new LinkedHashMap<>();
        byCharge()
                .forEach((charge, cuts) -> coarser.computeIfAbsent(
                                cuts.split(days, market, scope), unused -> new HashSet<>())
                        .add(charge.index()));
        coarser.remove(fine);
        Set<Integer> elsewhere = coarser.values().stream().flatMap(Set::stream).collect(toSet());
        List<Piece> pieces = new ArrayList<>();
        fine.forEach(part -> pieces.add(new Piece(part, elsewhere, true)));
        coarser.forEach((parts, own) -> {
            Set<Integer> others = model.list().calculations().values().stream()
                    .map(CalculationSpec::index)
                    .filter(index -> !own.contains(index))
                    .collect(toSet());
            parts.forEach(part -> pieces.add(new Piece(part, others, false)));
        });
        return pieces;
    }

    private Map<CalculationSpec, Cuts> ofEachCharge() {
        Map<CalculationSpec, Cuts> found = new LinkedHashMap<>();
        for (CalculationSpec charge : model.list().calculations().values()) {
            Map<RuleModel, List<Formula.Named>> behind = charge.isCharge() ? behind(charge) : Map.of();
            behind.forEach((rule, words) -> found.merge(
                    charge,
                    words.stream()
                            .map(word -> Cuts.of(word, model.list()))
                            .reduce(Cuts.ofConditions(rule, model.list()), Cuts::and),
                    Cuts::and));
        }
        return found;
    }

    /** The rules that have a say in a charge, each with the words that it gives the charge or its working values. */
    public Map<RuleModel, List<Formula.Named>> behind(CalculationSpec charge) {
        Map<RuleModel, List<Formula.Named>> found = new LinkedHashMap<>();
        List<CalculationSpec> calculations = new ArrayList<>(List.of(charge));
        for (int i = 0; i < calculations.size(); i++) {
            for (RuleModel rule : rules) {
                for (Action action : rule.actions()) {
                    if (concerns(action, calculations.get(i))) {
                        List<Formula.Named> words = action instanceof Action.Term term ? term.words() : List.of();
                        found.computeIfAbsent(rule, unused -> new ArrayList<>()).addAll(words);
                        words.forEach(word -> addValuesOf(word, calculations));
                        if (action instanceof Action.Verdict) {
                            overriding(rule).forEach(other -> found.putIfAbsent(other, new ArrayList<>()));
                        }
                    }
                }
            }
        }
        return found;
    }

    private boolean concerns(Action action, CalculationSpec calculation) {
        if (action instanceof Action.Verdict verdict) {
            return verdict.kind() == Action.Kind.EXEMPT && mayName(requireNonNull(verdict.text()), calculation);
        }
        Action.Target target = action instanceof Action.Term term ? term.target() : ((Action.Note) action).target();
        return target.isCharge() == calculation.isCharge() && mayName(target.name(), calculation);
    }

    private boolean mayName(Value name, CalculationSpec calculation) {
        String known = name instanceof Value.Read read && read.field() == Field.KIND && !kind.isEmpty()
                ? kind
                : name.fixedText();
        return known == null || known.equals(calculation.name());
    }

    private void addValuesOf(Formula.Named word, List<CalculationSpec> calculations) {
        for (CalculationSpec value :
                word.word() == Word.VALUE ? model.list().calculations().values() : List.<CalculationSpec>of()) {
            if (!value.isCharge() && mayName(word.arguments().get(0), value) && !calculations.contains(value)) {
                calculations.add(value);
            }
        }
    }

    /** An exemption lapses where one of these speaks. */
    private List<RuleModel> overriding(RuleModel exempting) {
        Set<String> names = model.rules().stream()
                .filter(rule -> rule.overrides().contains(exempting.name()))
                .map(Rule::name)
                .collect(toSet());
        return rules.stream().filter(rule -> names.contains(rule.name())).toList();
    }
}
