package org.gastariff.internal.runtime.pricing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.CalculationSpec;

/**
 * What the rules said as they fired, each for some inputs, and which of it stands against {@code @overrides}.
 *
 * @param <S> a set of inputs
 * @param <F> the figures that one rule gives one term
 */
public final class Statements<S extends InputSet<S>, F> {
    private static final Comparator<Rule> IN_FILE_ORDER = Comparator.comparingInt(Rule::index);

    /**
     * What one rule says of one term.
     *
     * @param applying where it does not leave the term out
     * @param counting where it makes the term a factor or an addend
     */
    public record Claim<S, F>(Rule rule, F figures, S where, S applying, S counting) {}

    final S all;
    final S none;
    private final BinaryOperator<F> together;
    private final Map<Slot, SortedMap<Rule, Claim<S, F>>> claims = new HashMap<>();
    private final List<Map.Entry<Remark, S>> remarks = new ArrayList<>();
    private final SortedMap<Rule, S> speaking = new TreeMap<>(IN_FILE_ORDER);

    /** {@code together} joins the figures of a rule that matches more than once. */
    public Statements(S all, BinaryOperator<F> together) {
        this.all = all;
        this.none = all.minus(all);
        this.together = together;
    }

    public void set(Rule rule, Slot slot, Operation operation, F figures, S where) {
        var claim = new Claim<>(
                rule,
                figures,
                where,
                operation == Operation.LEFT_OUT ? none : where,
                operation.makesAnAmount() ? where : none);
        claims.computeIfAbsent(slot, unused -> new TreeMap<>(IN_FILE_ORDER)).merge(rule, claim, this::joined);
        speaking.merge(rule, where, S::or);
    }

    private Claim<S, F> joined(Claim<S, F> a, Claim<S, F> b) {
        F figures = together.apply(a.figures, b.figures);
        return new Claim<>(a.rule, figures, a.where.or(b.where), a.applying.or(b.applying), a.counting.or(b.counting));
    }

    public void add(Remark remark, S where) {
        remarks.add(Map.entry(remark, where));
        speaking.merge(remark.rule(), where, S::or);
    }

    /** The rules that set a term or make a remark, in the files' order. */
    public Set<Rule> rules() {
        return speaking.keySet();
    }

    public S whereSpeaking(Rule rule) {
        return speaking.getOrDefault(rule, none);
    }

    /** In the files' order. */
    public Collection<Claim<S, F>> claimsOn(Slot slot) {
        return claims.getOrDefault(slot, Collections.emptySortedMap()).values();
    }

    /** Term by term. */
    public List<Claim<S, F>> claimsOn(CalculationSpec calculation) {
        List<Claim<S, F>> found = new ArrayList<>();
        for (int term = 0; term < calculation.terms().size(); term++) {
            found.addAll(claimsOn(new Slot(calculation.index(), term)));
        }
        return found;
    }

    /** Where no rival for the term overrides the claim. */
    S whereWinning(Claim<S, F> claim, Slot slot) {
        S won = claim.where;
        for (Claim<S, F> rival : claimsOn(slot)) {
            won = rival.rule.overrides(claim.rule) ? won.minus(rival.where) : won;
        }
        return won;
    }

    /** The wanted remarks in the files' order, each where no rule that overrides its own has spoken. */
    public List<Map.Entry<Remark, S>> standing(Predicate<Remark> wanted) {
        List<Map.Entry<Remark, S>> standing = new ArrayList<>(0);
        for (Map.Entry<Remark, S> remark : remarks) {
            if (wanted.test(remark.getKey())) {
                S where = remark.getValue();
                for (Map.Entry<Rule, S> other : speaking.entrySet()) {
                    where = other.getKey().overrides(remark.getKey().rule()) ? where.minus(other.getValue()) : where;
                }
                if (!where.isNone()) {
                    standing.add(Map.entry(remark.getKey(), where));
                }
            }
        }
        standing.sort(Comparator.comparing(remark -> remark.getKey().rule(), IN_FILE_ORDER));
        return standing;
    }

    /** Those that belong to the calculation at this position, or to {@link Remark#ALWAYS}. */
    public List<Map.Entry<Remark, S>> noticesOf(int calculation) {
        return remarks.isEmpty()
                ? List.of()
                : standing(remark -> remark.kind() == Action.Kind.NOTICE && remark.calculation() == calculation);
    }

    <T> S union(Collection<T> items, Function<T, S> where) {
        S union = none;
        for (T item : items) {
            union = union.or(where.apply(item));
        }
        return union;
    }
}
