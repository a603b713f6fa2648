package org.gastariff.internal.proof.analysis;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gastariff.internal.language.Condition;
import org.gastariff.internal.language.Excerpt;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Undecided;

/** Finds the conditions of one rule that, taken alone, are always true or always false. */
final class IdleConditions {
    private static final Set<Field> NAMING = EnumSet.of(Field.NAME, Field.TABLE);
    private static final Set<Field> PRECAUTIONS =
            EnumSet.of(Field.BOOKED, Field.CONTRACT, Field.FIRST_IN_MONTH, Field.KIND);
    private static final Set<Field> MONTHS =
            EnumSet.of(Field.MONTH, Field.PRODUCT_FIRST_MONTH, Field.PRODUCT_LAST_MONTH);

    private final RuleModel rule;
    private final ReachableFacts reach;
    private final Witnesses witnesses;
    private final List<Finding> findings;

    IdleConditions(RuleModel rule, ReachableFacts reach, Witnesses witnesses, List<Finding> findings) {
        this.rule = rule;
        this.reach = reach;
        this.witnesses = witnesses;
        this.findings = findings;
    }

    void find() {
        for (FactPattern pattern : rule.patterns()) {
            int before = findings.size();
            pattern.conditions().forEach(condition -> examine(condition, false));
            if (!pattern.isSubject() && findings.size() == before && onlyTests(pattern)) {
                ask(pattern.at(), () -> examine(pattern));
            }
        }
    }

    /** Whether nothing else in the rule leans on what the pattern matches. */
    private boolean onlyTests(FactPattern pattern) {

        long readsInside = pattern.conditions().stream()
                .flatMap(condition -> condition.reads().stream())
                .filter(read -> read.pattern() == pattern.index())
                .count();
        return rule.reads().stream()
                                .filter(read -> read.pattern() == pattern.index())
                                .count()
                        == readsInside
                && rule.words().stream().noneMatch(word -> word.pattern() == pattern.index());
    }

    private void ask(Excerpt at, Runnable question) {
        try {
            question.run();
        } catch (Undecided open) {
            findings.add(Finding.open(
                    Defect.IDLE_CONDITION, at.place(), rule.name(), at + " can be both true and false", open));
        }
    }

    /** A season may name months outside the validity, and a list that never cuts a month may yet guard against it. */
    private void examine(Condition condition, boolean isPart) {
        List<Value.Read> reads = condition.reads();
        boolean single = condition.comparisons().size() == 1;
        if (readsOnly(reads, NAMING)
                || (single && (readsOnly(reads, PRECAUTIONS) || (isPart && readsOnly(reads, MONTHS))))) {
            return;
        }
        ask(condition.at(), () -> {
            List<FactPattern> involved = rule.patterns().stream()
                    .filter(pattern ->
                            !pattern.isSubject() && reads.stream().anyMatch(read -> read.pattern() == pattern.index()))
                    .toList();
            Predicate<Truth> can = truth -> reach.anywhere(part -> holdsFor(
                    part,
                    involved,
                    Map.of(),
                    part.within(),
                    bound -> part.matching().truthOf(List.of(condition), bound),
                    truth));
            if (!report(condition.at(), can)) {
                condition.operands().forEach(operand -> examine(operand, true));
            }
        });
    }

    private static boolean readsOnly(List<Value.Read> reads, Set<Field> fields) {
        return !reads.isEmpty() && reads.stream().allMatch(read -> fields.contains(read.field()));
    }

    private void examine(FactPattern pattern) {
        List<FactPattern> involved = rule.patterns().subList(0, pattern.index()).stream()
                .filter(other -> !other.isSubject() && other.quantifier() == FactPattern.Quantifier.EACH)
                .toList();
        report(
                pattern.at(),
                truth -> reach.anywhere(part -> holdsFor(
                        part,
                        involved,
                        Map.of(),
                        part.within(),
                        bound -> part.matching().truthOf(pattern, bound),
                        truth)));
    }

    /** Whether it is at fault. */
    private boolean report(Excerpt at, Predicate<Truth> can) {
        boolean canHold = can.test(Truth.YES);
        if (canHold && can.test(Truth.NO)) {
            return false;
        }
        findings.add(
                Finding.proved(
                        Defect.IDLE_CONDITION,
                        rule.fault(
                                at,
                                "the condition " + at + " is always " + canHold + " within the list's validity",
                                canHold
                                        ? "Look for a || that should be a comma, or a missing comparison. If it is meant so, remove it."
                                        : "Look for a && that should be ||, or a value that the list lacks. If it is meant so, remove it.")));
        return true;
    }

    /** For some choice of rows and parameters. UNSURE counts either way, and is reported as a failure. */
    private boolean holdsFor(
            ReachableFacts.Part part,
            List<FactPattern> unbound,
            Map<Integer, Object> bound,
            Region within,
            Function<Map<Integer, Object>, Diagram<Truth>> truth,
            Truth wanted) {
        if (unbound.isEmpty()) {
            Region region = within.minus(part.matching().where(truth.apply(bound), wanted.negated()));
            part.study().space.diagrams().spend(1);
            return !region.isNone()
                    && (witnesses.hasConfirmed(part.study(), region)
                            || witnesses.show(part.study(), region, any -> true) != null);
        }
        FactPattern pattern = unbound.get(0);
        return part.matching().candidatesOf(pattern).stream()
                .anyMatch(candidate -> holdsFor(
                        part,
                        unbound.subList(1, unbound.size()),
                        Matching.with(bound, pattern, candidate),
                        within.and(part.matching().presenceOf(candidate)),
                        truth,
                        wanted));
    }
}
