package org.gastariff.internal.runtime.facts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.input.Market;
import org.gastariff.internal.input.Scope;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;

/**
 * What makes some rules see something else from one day to the next, so that their facts are cut there.
 *
 * @param parameters those that they read, by name
 * @param trades whether they read trades, which change daily
 * @param daily whether they see something else on each day, whatever the input
 */
public record Cuts(SortedMap<String, ParameterSpec> parameters, boolean trades, boolean daily) {
    static final Cuts NONE = new Cuts(Collections.emptySortedMap(), false, false);

    /** Of all that decides whether the rule says anything. */
    static Cuts ofConditions(RuleModel rule, PriceList list) {
        var parameters = new TreeMap<String, ParameterSpec>();
        rule.patterns()
                .forEach(pattern -> pattern.parametersIn(list).forEach(spec -> parameters.put(spec.name(), spec)));
        rule.required().forEach(name -> parameters.put(name, list.parameter(name)));
        List<Field> fields = rule.reads().stream().map(Value.Read::field).toList();
        return new Cuts(
                parameters,
                fields.stream().anyMatch(field -> field.basis() == Field.Basis.MARKET),
                fields.contains(Field.WEEKDAY));
    }

    /** Without those of the working value that it may name. */
    static Cuts of(Formula.Named word, PriceList list) {
        var parameters = new TreeMap<String, ParameterSpec>();
        if (word.word() == Word.PARAMETER) {
            word.parameters().forEach(name -> parameters.put(name, list.parameter(name)));
        }
        return new Cuts(parameters, word.word().readsTrades(), word.word() == Word.DAILY_CONTRACT);
    }

    static Cuts of(List<RuleModel> rules, PriceList list) {
        Cuts all = NONE;
        for (RuleModel rule : rules) {
            all = all.and(ofConditions(rule, list));
            for (Formula.Named word : rule.words()) {
                all = all.and(of(word, list));
            }
        }
        return all;
    }

    Cuts and(Cuts other) {
        var both = new TreeMap<>(parameters);
        both.putAll(other.parameters);
        return new Cuts(both, trades || other.trades, daily || other.daily);
    }

    /** The parameters that can change while a booking runs. */
    public List<ParameterSpec> changing() {
        return parameters.values().stream().filter(spec -> !spec.isWhenBooked()).toList();
    }

    /** Whether input can cut a fact in the middle of a month. */
    public boolean canCut() {
        return trades || daily || !changing().isEmpty();
    }

    /** Whether another list's cut every input on the same days. */
    public boolean areLike(Cuts other) {
        return daily == other.daily
                && (daily || (trades == other.trades && parameters.keySet().equals(other.parameters.keySet())));
    }

    /** The last of these days on which the rules see the same as on the first. */
    LocalDate sameUntil(Days days, Market market, Scope scope) {
        LocalDate last = daily || (trades && market.hasTrades()) ? days.first() : days.last();
        if (market.hasParameters()) {
            for (ParameterSpec parameter : parameters.values()) {
                last = Days.earlier(last, market.unchangedUntil(parameter, scope, days.first()));
            }
        }
        return last;
    }

    List<Days> split(Days days, Market market, Scope scope) {
        List<Days> pieces = new ArrayList<>();
        for (Days rest = days;
                !rest.isEmpty();
                rest = new Days(pieces.get(pieces.size() - 1).last().plusDays(1), days.last())) {
            pieces.add(new Days(rest.first(), sameUntil(rest, market, scope)));
        }
        return pieces;
    }
}
