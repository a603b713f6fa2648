package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.jspecify.annotations.Nullable;

/** All that the rules say about one type of fact, and where they say it: a Worksheet for all inputs at once. */
final class Firings {
    /** What one rule makes of one term. */
    record Said(State state, Operation operation, Worth worth) {
        static final Said NOTHING = new Said(State.NOTHING, Operation.LEFT_OUT, Worth.of(""));

        /** One rule may match twice, so long as it says the same. */
        Said and(Said other) {
            return state == State.ONCE && other.state == State.ONCE && isLike(other)
                    ? this
                    : new Said(State.TWICE, operation, worth);
        }

        boolean isLike(Said other) {
            return state == other.state
                    && operation == other.operation
                    && worth.makeUp().equals(other.worth.makeUp());
        }
    }

    /** TWICE is twice and differently. */
    enum State {
        NOTHING,
        ONCE,
        TWICE
    }

    /** A term of a calculation, by their positions. */
    record Slot(int calculation, int term) {}

    /** A remark; a notice has the calculation that it belongs to, or -1. */
    record Remark(Rule rule, Action.Kind kind, int calculation, Object text) {}

    /** A rule that stops the run as it fires. */
    record Failure(Rule rule, String cause) {}

    final Matching matching;
    final Map<Slot, Map<Rule, Diagram<Said>>> terms = new HashMap<>();
    final Map<Remark, Region> remarks = new LinkedHashMap<>();
    final Map<Failure, Region> failures = new LinkedHashMap<>();

    /** Where each rule sets a term or makes a remark. */
    final Map<Rule, Region> speaking = new LinkedHashMap<>();

    private final Map<Integer, Region> calculationsSet = new HashMap<>();
    private final PriceList list;
    private final Diagrams diagrams;
    private final Figures figures;

    Firings(Matching matching, ListModel model) {
        this.matching = matching;
        this.list = model.list();
        this.diagrams = matching.space().diagrams();
        this.figures = new Figures(matching, list);
        for (Rule rule : model.rules()) {
            RuleModel written = model.modelOf(rule);
            if (written.subject().type() == matching.type()) {
                speaking.put(rule, diagrams.none());
                matching.matchesOf(written).forEach(match -> fire(rule, written, match));
            }
        }
    }

    private void fire(Rule rule, RuleModel written, Matching.Match match) {
        fail(rule, "a condition is undefined", matching.where(match.truth(), Truth.UNSURE));
        Region where = matching.where(match.truth(), Truth.YES);
        for (Action action : written.actions()) {
            if (action instanceof Action.Term term) {
                calculations(rule, term.target(), match, where)
                        .forEach((calculation, part) -> set(rule, term, calculation, match, part));
            } else if (action instanceof Action.Note note) {
                calculations(rule, note.target(), match, where)
                        .forEach((calculation, part) ->
                                remark(rule, Action.Kind.NOTICE, calculation.index(), note.text(), match, part));
            } else if (action instanceof Action.Verdict verdict) {
                Value text = verdict.text();
                boolean requires = verdict.kind() == Action.Kind.REQUIRE && text != null;
                Region part = requires
                        ? where.minus(matching.space()
                                .markets()
                                .given(list.parameter(
                                        requireNonNull(requireNonNull(text).fixedText()))))
                        : where;
                remark(rule, requires ? Action.Kind.REFUSE : verdict.kind(), -1, text, match, part);
            }
        }
    }

    private Map<String, Region> names(Value text, Matching.Match match, Region where) {
        String fixed = text.fixedText();
        if (fixed != null) {
            return Map.of(fixed, where);
        }
        Map<String, Region> names =
                diagrams.cases(diagrams.map(matching.valueOf(text, match.bound()), Figures::nameIn));
        names.replaceAll((name, part) -> part.and(where));
        names.values().removeIf(Region::isNone);
        return names;
    }

    private Map<CalculationSpec, Region> calculations(
            Rule rule, Action.Target target, Matching.Match match, Region where) {
        Map<CalculationSpec, Region> found = new LinkedHashMap<>();
        names(target.name(), match, where).forEach((name, part) -> {
            CalculationSpec calculation = list.calculations().get(name);
            if (calculation != null && calculation.isCharge() == target.isCharge()) {
                found.put(calculation, part);
            } else {
                fail(rule, name + " is not declared", part);
            }
        });
        return found;
    }

    private void set(Rule rule, Action.Term term, CalculationSpec calculation, Matching.Match match, Region where) {
        Formula figure = term.figure();
        Diagram<Worth> worth =
                figure == null ? diagrams.constant(Worth.of("")) : figures.worthOf(figure, match.bound());
        for (Worth each : worth.values()) {
            each.needs().stream()
                    .filter(need -> need.call() == Worth.Call.BROKEN_AT_ONCE)
                    .forEach(need -> fail(rule, need.names().get(0), where.and(diagrams.where(worth, each::equals))));
        }
        Diagram<Said> said = diagrams.map(worth, each -> new Said(State.ONCE, term.operation(), each));
        names(term.name(), match, where).forEach((name, part) -> {
            Integer index = calculation.termIndexes().get(name);
            if (index == null) {
                fail(rule, name + " is no term of " + calculation.name(), part);
                return;
            }
            terms.computeIfAbsent(new Slot(calculation.index(), index), unused -> new LinkedHashMap<>())
                    .merge(
                            rule,
                            diagrams.within(part, said, Said.NOTHING),
                            (a, b) -> diagrams.overlay(a, b, Said.NOTHING, Said::and));
            speaking.merge(rule, part, Region::or);
            if (term.operation() != Operation.LEFT_OUT) {
                calculationsSet.merge(calculation.index(), part, Region::or);
            }
        });
    }

    /** A text that depends on the fact is known by what the rule matched. */
    private void remark(
            Rule rule, Action.Kind kind, int calculation, @Nullable Value text, Matching.Match match, Region where) {
        String fixed = text == null ? "" : text.fixedText();
        Object identity = fixed != null
                ? fixed
                : match.bound().values().stream()
                        .map(matched ->
                                matched instanceof ParameterSpec parameter ? parameter.name() : matched.toString())
                        .collect(toSet());
        remarks.merge(new Remark(rule, kind, calculation, identity), where, Region::or);
        speaking.merge(rule, where, Region::or);
    }

    private void fail(Rule rule, String cause, Region where) {
        if (!where.isNone()) {
            failures.merge(new Failure(rule, cause), where, Region::or);
        }
    }

    Region whereSet(CalculationSpec calculation) {
        return calculationsSet.getOrDefault(calculation.index(), diagrams.none());
    }

    /** Each rule where it sets the term and no rival overrides it. */
    Map<Rule, Region> winnersOf(Slot slot) {
        Map<Rule, Region> setting = new LinkedHashMap<>();
        terms.getOrDefault(slot, Map.of())
                .forEach((rule, said) -> setting.put(rule, diagrams.where(said, each -> each.state != State.NOTHING)));
        Map<Rule, Region> won = new LinkedHashMap<>(setting);
        setting.forEach((rival, where) -> {
            if (!rival.overrides().isEmpty()) {
                won.replaceAll((rule, own) -> rival.overrides().contains(rule.name()) ? own.minus(where) : own);
            }
        });
        return won;
    }

    /** The standing exemptions from a charge. */
    Map<Remark, Region> exemptionsFrom(String charge) {
        Map<Remark, Region> exemptions = standing(Action.Kind.EXEMPT);
        exemptions.keySet().removeIf(remark -> !remark.text.equals(charge));
        return exemptions;
    }

    /** Where a rule that this one overrides sets a term of the calculation. */
    Region whereOverridden(Rule rule, CalculationSpec calculation) {
        return terms.entrySet().stream()
                .filter(term -> term.getKey().calculation == calculation.index())
                .flatMap(term -> term.getValue().entrySet().stream())
                .filter(said -> rule.overrides().contains(said.getKey().name()))
                .map(said -> diagrams.where(said.getValue(), each -> each.state != State.NOTHING))
                .reduce(diagrams.none(), Region::or);
    }

    /** The remarks of a kind, each where no rule that overrides its own has spoken. */
    Map<Remark, Region> standing(Action.Kind kind) {
        Map<Remark, Region> standing = new LinkedHashMap<>();
        remarks.forEach((remark, where) -> {
            if (remark.kind == kind) {
                standing.put(remark, where);
                speaking.forEach((other, spoken) -> {
                    if (other.overrides().contains(remark.rule.name())) {
                        standing.merge(remark, spoken, Region::minus);
                    }
                });
            }
        });
        return standing;
    }
}
