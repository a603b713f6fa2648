package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gastariff.fault.Fault;

/** One rule, parsed and typed. Exactly one of its patterns is the fact that it prices. */
public record RuleModel(Excerpt at, Excerpt title, List<FactPattern> patterns, List<Action> actions) {
    public String name() {
        return title.token().value();
    }

    public Fault fault(Excerpt place, String cause, String fix) {
        return new Fault(place.place(), name(), cause, fix);
    }

    public FactPattern subject() {
        for (FactPattern pattern : patterns) {
            if (pattern.isSubject()) {
                return pattern;
            }
        }
        throw new IllegalStateException("a rule without a subject is never typed");
    }

    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        patterns.forEach(pattern -> conditions.addAll(pattern.conditions()));
        return conditions;
    }

    public List<Action.Term> terms() {
        List<Action.Term> terms = new ArrayList<>();
        for (Action action : actions) {
            if (action instanceof Action.Term term) {
                terms.add(term);
            }
        }
        return terms;
    }

    /** Every figure under 'then', and all that it is made of. */
    public List<Formula> figures() {
        List<Formula> figures = new ArrayList<>();
        for (Action.Term term : terms()) {
            Formula figure = term.figure();
            figures.addAll(figure == null ? List.of() : figure.parts());
        }
        return figures;
    }

    public List<Formula.Named> words() {
        List<Formula.Named> words = new ArrayList<>();
        terms().forEach(term -> words.addAll(term.words()));
        return words;
    }

    /** The parameters without which it refuses a fact. */
    public List<String> required() {
        List<String> names = new ArrayList<>();
        for (Action action : actions) {
            if (action instanceof Action.Verdict verdict && verdict.kind() == Action.Kind.REQUIRE) {
                names.add(requireNonNull(requireNonNull(verdict.text()).fixedText()));
            }
        }
        return names;
    }

    public boolean onlyExempts() {
        return actions.stream()
                .allMatch(action -> action instanceof Action.Verdict verdict && verdict.kind() == Action.Kind.EXEMPT);
    }

    public boolean says(Predicate<Word> wanted) {
        return words().stream().anyMatch(named -> wanted.test(named.word()));
    }

    /** The texts and numbers under 'then'. */
    public List<Value> arguments() {
        List<Value> values = new ArrayList<>();
        figures().forEach(figure -> values.addAll(figure.arguments()));
        for (Action action : actions) {
            if (action instanceof Action.Term term) {
                values.addAll(List.of(term.target().name(), term.name()));
            } else if (action instanceof Action.Note note) {
                values.addAll(List.of(note.target().name(), note.text()));
            } else if (action instanceof Action.Verdict verdict && verdict.text() != null) {
                values.add(verdict.text());
            }
        }
        return values;
    }

    /** The fields that it reads, under 'when' and 'then'. */
    public List<Value.Read> reads() {
        List<Value.Read> reads = new ArrayList<>();
        conditions().forEach(condition -> reads.addAll(condition.reads()));
        arguments().forEach(value -> reads.addAll(value.reads()));
        return reads;
    }

    /** False if no condition can meet anything undefined, so that a match needs no second look. */
    public boolean mayBeUnsure() {
        for (Condition condition : conditions()) {
            for (Condition.Comparison comparison : condition.comparisons()) {
                Relation relation = comparison.relation();
                if (relation == Relation.MATCHES
                        || relation == Relation.MISMATCHES
                        || (relation.isOrder() && !comparison.left().type().isNumeric())) {
                    return true;
                }
            }
            if (condition.values().stream().anyMatch(RuleModel::mayBeUndefined)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayBeUndefined(Value value) {
        if (value instanceof Value.Read read) {
            Value column = read.column();
            return read.field() == Field.ROW_NUMBER || (column != null && column.fixed() == null);
        }
        return value instanceof Value.NumberIn
                || (value instanceof Value.Computed computed && !computed.sign().isAlwaysDefined());
    }
}
