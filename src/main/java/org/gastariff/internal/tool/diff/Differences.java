package org.gastariff.internal.tool.diff;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.proof.analysis.ListDifferences;
import org.gastariff.internal.proof.analysis.Suspect;
import org.gastariff.internal.proof.regions.Undecided;
import org.gastariff.internal.proof.space.Example;
import org.gastariff.internal.proof.space.Space;
import org.gastariff.internal.runtime.facts.Cutting;
import org.gastariff.internal.runtime.facts.Invoice;

/** Finds all that two lists do differently, and runs an example of each through both. */
final class Differences {
    private static final int VARIATIONS = 60;
    private static final int MOST_TRIED_ON_INVOICES = 20;

    private final ComparedList old;
    private final ComparedList now;
    private final List<Change> changes = new ArrayList<>();
    private final List<Change> rewordings = new ArrayList<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    /** By each charge whose lines may change, inputs for which they do. */
    private final Map<String, List<Example>> moved = new LinkedHashMap<>();

    private Differences(ComparedList old, ComparedList now) {
        this.old = old;
        this.now = now;
    }

    static Diff between(ComparedList old, ComparedList now) {
        var found = new Differences(old, now);
        var declared = new Declarations(old, now);
        found.changes.addAll(declared.changes);
        found.rewordings.addAll(declared.rewordings);
        found.doubts.addAll(declared.doubts);
        if (declared.movesAmounts()) {
            Stream.of(old, now)
                    .flatMap(side -> side.list().namesOf(true).stream())
                    .forEach(found::examplesOf);
        }
        FactType.PRICED.stream().sorted().forEach(found::compare);
        found.followToInvoices();
        return new Diff(
                old.list(),
                now.list(),
                List.copyOf(found.changes),
                List.copyOf(found.doubts),
                found.rewordings.stream().distinct().toList());
    }

    private List<Example> examplesOf(String charge) {
        return moved.computeIfAbsent(charge, unused -> new ArrayList<>());
    }

    private void compare(FactType type) {
        try {
            ListModel common = SharedInputs.of(old, now);
            if (Space.exists(common, type)) {
                var contrast = new ListDifferences(common, now.operators(), type, old.model(), now.model());
                doubts.addAll(contrast.doubts());
                contrast.suspects().forEach(suspect -> show(contrast, suspect, type != FactType.INVOICE));
                contrast.rewordings().forEach(suspect -> rewordings.add(changeOf(contrast, suspect, true)));
            }
        } catch (Undecided open) {
            doubts.add(open.reason());
        }
    }

    private static Change changeOf(ListDifferences contrast, Suspect suspect, boolean certain) {
        return new Change(
                contrast.casesOf(suspect),
                suspect.subject(),
                suspect.before(),
                suspect.after(),
                suspect.clause(),
                null,
                certain);
    }

    /** An example is best whose amounts differ even when they are rounded. */
    private void show(ListDifferences contrast, Suspect suspect, boolean isSummed) {
        Change change = changeOf(contrast, suspect, false);
        Change.Shown best = null;
        Example example = null;
        for (int variation = 0;
                variation < VARIATIONS && (best == null || best.before().equals(best.after()));
                variation++) {
            example = contrast.exampleOf(suspect, variation);
            Change.Shown shown = old.against(now, example, suspect.charges()::contains);
            best = shown != null ? shown : best;
        }
        changes.add(change.shownBy(best));
        for (String charge : isSummed ? suspect.charges() : Set.<String>of()) {
            examplesOf(charge).add(requireNonNull(example));
        }
    }

    /** Invoices are compared for equal sums of the other lines, so a rule that reads a changed sum is a further change. */
    private void followToInvoices() {
        Map<String, Set<String>> clauses = new LinkedHashMap<>();
        Set<String> summed = new LinkedHashSet<>();
        for (ListModel model : List.of(now.model(), old.model())) {
            var cutting = new Cutting(model, FactType.INVOICE, "");
            for (Rule rule : model.rules()) {
                RuleModel written = model.modelOf(rule);
                List<String> read = moved.keySet().stream()
                        .filter(charge -> sums(written, charge))
                        .toList();
                if (!read.isEmpty()) {
                    summed.addAll(read);
                    List<String> own = model.list().namesOf(true).stream()
                            .filter(charge -> cutting.behind(model.list().calculation(charge, true))
                                    .containsKey(written))
                            .toList();
                    (own.isEmpty() && decides(rule, written) ? List.of("") : own)
                            .forEach(charge -> clauses.computeIfAbsent(charge, unused -> new TreeSet<>())
                                    .add(rule.clause()));
                }
            }
        }
        String names = String.join(" or ", summed);
        clauses.forEach((charge, cited) -> changes.add(new Change(
                        "invoices whose lines of " + names + " change",
                        charge,
                        "by the old sum",
                        "by the new one",
                        String.join(" ", cited),
                        null,
                        false)
                .shownBy(summed.stream()
                        .flatMap(each -> examplesOf(each).stream().limit(MOST_TRIED_ON_INVOICES))
                        .flatMap(example ->
                                Stream.ofNullable(old.against(now, example, charge::equals, Invoice.class::isInstance)))
                        .findFirst()
                        .orElse(null))));
    }

    /** Whether it can do more than give a notice. */
    private static boolean decides(Rule rule, RuleModel written) {
        return !rule.overrides().isEmpty()
                || written.actions().stream()
                        .anyMatch(action ->
                                action instanceof Action.Verdict verdict && verdict.kind() != Action.Kind.NOTICE);
    }

    private static boolean sums(RuleModel rule, String charge) {
        return rule.reads().stream().anyMatch(read -> read.field() == Field.AMOUNT)
                || rule.says(Word.AMOUNT::equals)
                || rule.words().stream()
                        .filter(word -> word.word() == Word.AMOUNT_OF)
                        .anyMatch(word -> requireNonNullElse(
                                        word.arguments().get(0).fixedText(), charge)
                                .equals(charge));
    }
}
