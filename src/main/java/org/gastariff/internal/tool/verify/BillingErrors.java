package org.gastariff.internal.tool.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.runtime.drools.Rulebook;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.facts.Row;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.WhatIf;
import org.gastariff.internal.runtime.pricing.Worked;

/** The single mistakes that could be made in one line, each with the amount that it would give. */
final class BillingErrors {

    /** A figure that some rule of the list gives a term. */
    private record Sibling(String figure, String source) {
        Cause inPlaceOf(Worked.Term term) {
            String right = figure.endsWith("%")
                    ? term.value().times(Fraction.of(100)) + "%"
                    : term.value().toString();
            return Cause.Kind.OTHER_FIGURE.of(nameOf(term), new Cause.Figure(figure), source, new Cause.Figure(right));
        }
    }

    private final Engine engine;
    private final Map<PriceList, Map<String, List<Sibling>>> siblings = new ConcurrentHashMap<>();

    BillingErrors(Engine engine) {
        this.engine = engine;
    }

    /** The likelier first. */
    Map<Cause, Fraction> of(Line line, List<Line> sameItem) {
        Map<Cause, WhatIf> changes = new LinkedHashMap<>();
        Worked top = line.parts().get(0).worked();
        top.visit(worked -> {
            for (Worked.Term term : worked.terms()) {
                if (term.entry().operation() != Operation.LEFT_OUT) {
                    changes.put(
                            Cause.Kind.TERM_LEFT_OUT.of(
                                    nameOf(term), term.entry().rule().clause()),
                            new WhatIf(worked.calculation().name(), term.name(), Operation.LEFT_OUT, Fraction.ZERO));
                    addInnerFactors(worked, term, changes);
                }
            }
        });
        sameItem.forEach(other -> addMisplaced(top, other.parts().get(0).worked(), changes));
        top.visit(worked -> addSiblings(worked, changes));
        Map<Cause, Fraction> amounts = new LinkedHashMap<>();
        changes.forEach((cause, change) -> {
            try {
                amounts.put(cause, line.exactIf(change));
            } catch (TariffException notAnAmount) {
                amounts.remove(cause);
            }
        });
        new Miscount(line, word -> word.nature() == Word.Nature.BILLED_TIME)
                .addBothTo(
                        amounts,
                        Cause.Kind.DAY_TOO_MANY,
                        Cause.Kind.DAY_TOO_FEW,
                        line.fact().situation().days().count());
        MiscountedHours.addTo(amounts, line);
        return amounts;
    }

    private static Cause.Name nameOf(Worked.Term term) {
        return new Cause.Name(term.name(), term.label());
    }

    /** A discount may be written inside a price, so that the two are rounded together. */
    private static void addInnerFactors(Worked worked, Worked.Term term, Map<Cause, WhatIf> changes) {
        Figure whole = term.entry().figure();
        if (whole.parts().allMatch(part -> part instanceof Figure.Written || part instanceof Figure.Step)) {
            whole.parts().forEach(part -> {
                if (part instanceof Figure.Step step
                        && step.operator() == FigureOperator.TIMES
                        && step.right() instanceof Figure.Written factor
                        && !factor.text().isEmpty()) {
                    changes.put(
                            Cause.Kind.FACTOR_LEFT_OUT.of(
                                    new Cause.Figure(factor.text()),
                                    nameOf(term),
                                    term.entry().rule().clause()),
                            new WhatIf(
                                    worked.calculation().name(),
                                    term.name(),
                                    term.entry().operation(),
                                    valueWithout(whole, step)));
                }
            });
        }
    }

    private static Fraction valueWithout(Figure figure, Figure.Step product) {
        if (!(figure instanceof Figure.Step step)) {
            return ((Figure.Written) figure).value();
        }
        Fraction left = valueWithout(step.left(), product);
        Fraction right = valueWithout(step.right(), product);
        return step.equals(product) || (step.operator() == FigureOperator.DIVIDED_BY && right.signum() == 0)
                ? left
                : step.operator().apply(left, right);
    }

    private static void addMisplaced(Worked own, Worked other, Map<Cause, WhatIf> changes) {
        for (Worked.Term term : other.terms()) {
            if (term.entry().operation() == Operation.FACTOR
                    && !own.calculation().termNames().contains(term.name())) {
                changes.put(
                        Cause.Kind.TERM_MISPLACED.of(
                                nameOf(term),
                                new Cause.Figure(term.value().toString()),
                                term.entry().rule().clause(),
                                new Cause.Name(other.calculation().name())),
                        new WhatIf(own.calculation().name(), term.name(), Operation.FACTOR, term.value()));
            }
        }
    }

    private void addSiblings(Worked worked, Map<Cause, WhatIf> changes) {
        Map<String, List<Sibling>> byTerm =
                siblings.computeIfAbsent(worked.sheet().fact().situation().list(), this::siblingsIn);
        for (String name : worked.calculation().termNames()) {
            Optional<Worked.Term> own = worked.terms().stream()
                    .filter(term -> term.name().equals(name) && term.entry().operation() != Operation.LEFT_OUT)
                    .findFirst();
            Set<Fraction> seen = new HashSet<>();
            for (Sibling sibling : byTerm.getOrDefault(name, List.of())) {
                Fraction value = WrittenFigure.parse(sibling.figure);
                if (seen.add(value)) {
                    changes.put(
                            own.map(sibling::inPlaceOf)
                                    .orElseGet(() -> Cause.Kind.EXTRA_FIGURE.of(
                                            new Cause.Name(name), new Cause.Figure(sibling.figure), sibling.source)),
                            new WhatIf(
                                    worked.calculation().name(),
                                    name,
                                    own.map(term -> term.entry().operation()).orElse(Operation.FACTOR),
                                    value));
                }
            }
        }
    }

    private Map<String, List<Sibling>> siblingsIn(PriceList list) {
        Rulebook rules = engine.rulebook(list);
        Map<String, List<Sibling>> byTerm = new HashMap<>();
        for (RuleModel rule : rules.model().models()) {
            for (Action.Term term : rule.terms()) {
                String name = term.name().fixedText();
                if (name != null && (term.operation() == Operation.FACTOR || term.operation() == Operation.ADD)) {
                    byTerm.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(siblingsOf(term, rule, list));
                }
            }
        }
        return byTerm;
    }

    private static List<Sibling> siblingsOf(Action.Term term, RuleModel rule, PriceList list) {
        List<Sibling> found = new ArrayList<>();
        String written =
                term.figure() instanceof Formula.Written figure ? figure.text().fixedText() : null;
        if (written != null) {
            found.add(new Sibling(written, '"' + rule.name() + '"'));
        } else if (term.figure() instanceof Formula.Named named && named.word() == Word.CELL) {
            for (Row row : Row.allOf(rule.patterns().get(named.pattern()), list)) {
                row.line().cells().forEach((column, cell) -> {
                    if (WrittenFigure.isOne(cell)) {
                        found.add(new Sibling(cell, row.line().placeOf(column).toString()));
                    }
                });
            }
        }
        return found;
    }
}
