package org.gastariff.internal.tool.optimise;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** Finds out whether the charges of some rules are proportional to one quantity, by the power that each figure has of it. */
final class Proportion implements Formula.Translation<Integer> {
    /** What a charge may be proportional to. */
    enum To {
        CAPACITY,
        BILLED_DAYS
    }

    private record Setting(RuleModel rule, Action.Term term) {}

    private final PriceList list;
    private final To quantity;
    private final List<Setting> settings = new ArrayList<>();
    private final Map<String, Integer> powersOfValues = new HashMap<>();
    private final Deque<RuleModel> reading = new ArrayDeque<>();
    private final List<RuleModel> against = new ArrayList<>();

    private Proportion(PriceList list, To quantity) {
        this.list = list;
        this.quantity = quantity;
    }

    /** The first rule that may keep a charge in money from being proportional; empty if none can. */
    static Optional<RuleModel> ruleAgainst(To quantity, List<RuleModel> rules, PriceList list) {
        var proportion = new Proportion(list, quantity);
        for (RuleModel rule : rules) {
            for (Action.Term term : rule.terms()) {
                proportion.settings.add(new Setting(rule, term));
                proportion.require(
                        term.name().fixedText() != null && term.target().name().fixedText() != null, rule);
            }
        }
        list.calculations().values().stream()
                .filter(calculation ->
                        calculation.isCharge() && calculation.paidIn().isEmpty())
                .forEach(proportion::powerOf);
        return proportion.against.stream().findFirst();
    }

    private void require(boolean holds, RuleModel rule) {
        if (!holds) {
            against.add(rule);
        }
    }

    /** The product of its factors, each addend and each bound must have the same, which for a charge is 1. */
    private int powerOf(CalculationSpec calculation) {
        List<Setting> own = settings.stream()
                .filter(setting ->
                        calculation.name().equals(setting.term.target().name().fixedText()))
                .toList();
        List<Map.Entry<RuleModel, Integer>> parts = new ArrayList<>();
        List<Setting> factors = own.stream().filter(Proportion::isFactor).toList();
        if (!factors.isEmpty()) {
            int product = calculation.terms().stream()
                    .mapToInt(term -> powerOfFactor(term, own, factors))
                    .sum();
            parts.add(Map.entry(factors.get(0).rule, product));
        }
        for (Setting setting : own) {
            if (!isFactor(setting) && setting.term.figure() != null) {
                parts.add(Map.entry(setting.rule, powerOf(setting, calculation)));
            }
        }
        int power =
                calculation.isCharge() ? 1 : parts.isEmpty() ? 0 : parts.get(0).getValue();
        parts.forEach(part -> require(part.getValue() == power, part.getKey()));
        return power;
    }

    /** A factor that grows with the quantity must be there whenever any factor is. */
    private int powerOfFactor(CalculationSpec.TermSpec term, List<Setting> all, List<Setting> factors) {
        List<Setting> rivals = all.stream()
                .filter(setting -> term.name().equals(setting.term.name().fixedText()))
                .toList();
        int power = rivals.stream()
                .filter(Proportion::isFactor)
                .findFirst()
                .map(first -> powerOf(first, term))
                .orElse(0);
        rivals.forEach(rival -> require(isFactor(rival) ? powerOf(rival, term) == power : power == 0, rival.rule));
        if (power != 0 && !term.required()) {
            Set<String> setters =
                    rivals.stream().map(rival -> rival.rule.name()).collect(toSet());
            factors.forEach(factor -> require(setters.contains(factor.rule.name()), factor.rule));
        }
        return power;
    }

    private static boolean isFactor(Setting setting) {
        return setting.term.operation() == Operation.FACTOR;
    }

    private int powerOf(Setting setting, CalculationSpec calculation) {
        String name = setting.term.name().fixedText();
        return name == null ? 0 : powerOf(setting, calculation.terms().get(calculation.indexOfTerm(name)));
    }

    /** A range that leaves out 0 may refuse the small bookings by which prices are asked for, and allow larger ones. */
    private int powerOf(Setting setting, CalculationSpec.TermSpec term) {
        reading.push(setting.rule);
        int power = requireNonNull(setting.term.figure()).translate(this);
        reading.pop();
        require(power == 0 || term.range().contains(Fraction.ZERO), setting.rule);
        return power;
    }

    @Override
    public Integer written(Value text) {
        return 0;
    }

    @Override
    public Integer decimals(Value count) {
        return 0;
    }

    @Override
    public Integer named(Formula.Named named) {
        Word word = named.word();
        if (word == Word.VALUE) {
            return powerOfValue(named.arguments().get(0).fixedText());
        }
        return switch (quantity) {
            case CAPACITY -> word == Word.CAPACITY_OF || word == Word.LINKED_CAPACITY ? 1 : 0;
            case BILLED_DAYS -> {
                // Days differ in their hours.
                require(word != Word.HOURS, reading.element());
                yield word.nature() == Word.Nature.BILLED_TIME ? 1 : 0;
            }
        };
    }

    /** A value that builds on itself stops a run, so its power does not matter. */
    private int powerOfValue(@Nullable String name) {
        require(name != null, reading.element());
        if (name != null && powersOfValues.putIfAbsent(name, 0) == null) {
            powersOfValues.put(name, powerOf(list.calculation(name, false)));
        }
        return powersOfValues.getOrDefault(name, 0);
    }

    @Override
    public Integer step(Integer left, FigureOperator operator, Integer right) {
        return switch (operator) {
            case TIMES -> left + right;
            case DIVIDED_BY -> left - right;
            case PLUS, MINUS, MIN, MAX, ROUNDED_TO -> {
                require(left.equals(right), reading.element());
                yield left;
            }
        };
    }
}
