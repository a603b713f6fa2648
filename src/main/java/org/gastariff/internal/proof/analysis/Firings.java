package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Exact;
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
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Figures;
import org.gastariff.internal.runtime.pricing.Procedure;
import org.gastariff.internal.runtime.pricing.Remark;
import org.gastariff.internal.runtime.pricing.Slot;
import org.gastariff.internal.runtime.pricing.Statements;
import org.gastariff.internal.runtime.pricing.Stop;
import org.jspecify.annotations.Nullable;

/** All that the rules say about one type of fact, and where they say it: what Drools and Price do for one fact, for all. */
final class Firings {
    /** What a rule does with one term. */
    private record Setting(Slot slot, Operation operation) {}

    final Matching matching;
    final Statements<Region, Diagram<TermFigure>> said;
    final Procedure<Region, Diagram<TermFigure>> procedure;

    /** Where a rule stops the run as it fires. */
    final Map<Stop, Region> failures = new LinkedHashMap<>();

    private final PriceList list;
    private final Diagrams diagrams;
    /** Of the rule that is firing, for each of its matches. */
    private final Map<Setting, List<Diagram<TermFigure>>> pending = new LinkedHashMap<>();

    Firings(Matching matching, ListModel model) {
        this.matching = matching;
        this.list = model.list();
        this.diagrams = matching.space().diagrams();
        this.said = new Statements<>(diagrams.all(), this::together);
        this.procedure = new Procedure<>(said, list, matching.type());
        for (Rule rule : model.rules()) {
            RuleModel written = model.modelOf(rule);
            if (written.subject().type() == matching.type()) {
                List<Matching.Match> matches = matching.matchesOf(written);
                if (matches.size() > Limits.MATCHES_PER_FACT) {
                    fail(
                            rule,
                            "the rule matches too many rows",
                            diagrams.where(countOf(matches), count -> count > Limits.MATCHES_PER_FACT));
                }
                matches.forEach(match -> fire(rule, written, match));
                pending.forEach((setting, parts) -> {
                    Diagram<TermFigure> figures = Diagrams.joined(parts, this::together);
                    said.set(
                            rule,
                            setting.slot,
                            setting.operation,
                            figures,
                            diagrams.where(figures, each -> !each.equals(TermFigure.NOTHING)));
                });
                pending.clear();
            }
        }
    }

    private Diagram<TermFigure> together(Diagram<TermFigure> one, Diagram<TermFigure> other) {
        return diagrams.overlay(one, other, TermFigure.NOTHING, TermFigure::and);
    }

    private Diagram<Integer> countOf(List<Matching.Match> matches) {
        List<Diagram<Integer>> each = matches.stream()
                .map(match -> diagrams.map(match.truth(), truth -> truth == Truth.NO ? 0 : 1))
                .toList();
        return Diagrams.joined(each, (a, b) -> diagrams.overlay(a, b, 0, Integer::sum));
    }

    private void fire(Rule rule, RuleModel written, Matching.Match match) {
        fail(rule, "a condition is undefined", matching.where(match.truth(), Truth.UNSURE));
        Region where = matching.where(match.truth(), Truth.YES);
        for (Value text : written.arguments()) {
            if (text.fixed() == null) {
                Diagram<Object> values = matching.valueOf(text, match.bound());
                fail(rule, "a text under 'then' is undefined", where.and(diagrams.where(values, Algebra::isUndefined)));
            }
        }
        for (Action action : written.actions()) {
            if (action instanceof Action.Term term) {
                forEachTarget(
                        rule,
                        term.target(),
                        match,
                        where,
                        (calculation, part) -> set(rule, term, calculation, match, part));
            } else if (action instanceof Action.Note note) {
                forEachTarget(
                        rule,
                        note.target(),
                        match,
                        where,
                        (calculation, part) -> said.add(
                                remark(rule, Action.Kind.NOTICE, calculation.index(), note.text(), match), part));
            } else if (action instanceof Action.Verdict verdict) {
                Remark remark = remark(rule, verdict.kind(), Remark.ALWAYS, verdict.text(), match);
                said.add(
                        remark,
                        verdict.kind() == Action.Kind.REQUIRE
                                ? where.minus(matching.space().markets().given(list.parameter(remark.text())))
                                : where);
            }
        }
    }

    /** Each thing that the text names, with where it does. A name that the list lacks stops the run. */
    private <T> void forEachNamed(
            Rule rule,
            Value text,
            Matching.Match match,
            Region where,
            Function<String, T> lookUp,
            BiConsumer<T, Region> action) {
        String fixed = text.fixedText();
        Map<String, Region> names = fixed != null
                ? Map.of(fixed, diagrams.all())
                : diagrams.cases(diagrams.map(matching.valueOf(text, match.bound()), FigureDiagrams::nameIn));
        names.forEach((name, naming) -> {
            Region part = naming.and(where);
            try {
                if (!part.isNone()) {
                    action.accept(lookUp.apply(name), part);
                }
            } catch (BadValue unknown) {
                fail(rule, unknown.reason(), part);
            }
        });
    }

    private void forEachTarget(
            Rule rule,
            Action.Target target,
            Matching.Match match,
            Region where,
            BiConsumer<CalculationSpec, Region> action) {
        forEachNamed(rule, target.name(), match, where, name -> list.calculation(name, target.isCharge()), action);
    }

    private void set(Rule rule, Action.Term term, CalculationSpec calculation, Matching.Match match, Region where) {
        Formula formula = term.figure();
        Diagram<Figure> figures = formula == null
                ? diagrams.constant(Figures.NONE)
                : formula.translate(new FigureDiagrams(matching, match.bound()));
        for (Figure each : figures.values()) {
            if (each.failsAtOnce() && each instanceof Figure.Faulty faulty) {
                fail(rule, faulty.cause(), where.and(diagrams.where(figures, each::equals)));
            }
        }
        Diagram<TermFigure> given = diagrams.map(figures, figure -> TermFigure.of(term.operation(), figure));
        forEachNamed(rule, term.name(), match, where, calculation::indexOfTerm, (index, part) -> {
            var setting = new Setting(new Slot(calculation.index(), index), term.operation());
            pending.computeIfAbsent(setting, unused -> new ArrayList<>())
                    .add(diagrams.within(part, given, TermFigure.NOTHING));
        });
    }

    /** A text that depends on the fact is known by what the rule matched. */
    private Remark remark(Rule rule, Action.Kind kind, int calculation, @Nullable Value text, Matching.Match match) {
        String fixed = text == null ? "" : text.fixedText();
        Stream<Object> matched = match.bound().values().stream()
                .map(each -> each instanceof ParameterSpec parameter ? parameter.name() : each.toString());
        if (text == null || fixed != null) {
            return new Remark(rule, kind, requireNonNull(fixed), calculation, List.of());
        }
        String texts = matching.valueOf(text, match.bound()).values().stream()
                .map(each -> each instanceof Exact
                        ? FigureDiagrams.nameIn(each)
                        : text.at().oneLine())
                .distinct()
                .collect(joining(" or "));
        return new Remark(rule, kind, texts, calculation, matched.sorted().toList());
    }

    private void fail(Rule rule, String cause, Region where) {
        if (!where.isNone()) {
            failures.merge(Stop.failure(rule, cause), where, Region::or);
        }
    }
}
