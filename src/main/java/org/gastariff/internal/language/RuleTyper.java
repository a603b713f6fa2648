package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gastariff.internal.lists.PriceList;
import org.jspecify.annotations.Nullable;

/** Turns an outline into a typed rule, and reports all that stands in the way. */
final class RuleTyper {
    private final ParsedRule outline;
    private final SymbolTable names;
    private final List<FactPattern> patterns = new ArrayList<>();

    private RuleTyper(ParsedRule outline, PriceList list) {
        this.outline = outline;
        this.names = new SymbolTable(list, outline.diagnostics(), outline.damaged());
    }

    /** Null if the rule has a fault. */
    static @Nullable RuleModel modelOf(ParsedRule outline, PriceList list) {
        return new RuleTyper(outline, list).model();
    }

    private @Nullable RuleModel model() {
        Diagnostics diagnostics = outline.diagnostics();
        if (outline.matches().size() > RuleLimits.PATTERNS) {
            diagnostics.add(
                    outline.when(),
                    "the rule has more than the limit of " + RuleLimits.PATTERNS + " patterns",
                    "Split it.");
            return null;
        }
        outline.matches().forEach(match -> names.attempt(() -> patterns.add(pattern(match))));
        List<FactPattern> subjects =
                patterns.stream().filter(FactPattern::isSubject).toList();
        boolean oneSubject = subjects.size() == 1 && subjects.get(0).quantifier() == FactPattern.Quantifier.EACH;
        if (!oneSubject && !(subjects.isEmpty() && names.isDamaged())) {
            diagnostics.add(
                    outline.when(),
                    "a rule must match exactly one "
                            + FactType.PRICED.stream()
                                    .map(FactType::toString)
                                    .collect(joining(", "))
                                    .replaceFirst(", (\\w+)$", " or $1"),
                    "For alternatives, use || inside its brackets, or write two rules.");
        }
        List<Action> actions =
                new ActionTyper(names, patterns, oneSubject ? subjects.get(0) : null).actionsOf(outline.statements());
        if (outline.statements().isEmpty() && !outline.damaged()) {
            diagnostics.add(outline.title(), "the rule does nothing", "Say under 'then' what it prices or refuses.");
        }
        names.refuseIdleNames();
        var model = new RuleModel(outline.whole(), outline.title(), List.copyOf(patterns), List.copyOf(actions));
        if (!diagnostics.attempt(() -> requireWithinLimits(model))) {
            return null;
        }
        var spellings = new Spellings(names, patterns);
        model.reads().forEach(spellings::check);
        model.conditions().forEach(condition -> condition.comparisons().forEach(spellings::check));
        return diagnostics.isEmpty() ? model : null;
    }

    private static void requireWithinLimits(RuleModel model) {
        if (model.conditions().stream().mapToLong(ConditionTyper::sizeOf).sum() > 2 * RuleLimits.PARTS) {
            throw SymbolTable.tooLarge(model.title(), 2 * RuleLimits.PARTS);
        }
        if (model.figures().size()
                        + model.arguments().stream()
                                .mapToLong(value -> value.parts().size())
                                .sum()
                > RuleLimits.PARTS) {
            throw SymbolTable.tooLarge(model.title(), RuleLimits.PARTS);
        }
    }

    private FactPattern pattern(ParsedRule.Match match) {
        FactType type = FactType.named(match.type());
        int index = names.open(type);
        Excerpt variable = match.variable();
        if (variable != null) {
            names.attempt(() -> names.declare(variable, new Value.Read(variable, index, Field.ITSELF, null)));
        }
        List<Condition> conditions = new ArrayList<>();
        Field narrowing = FactType.narrowed().get(match.type().text());
        if (narrowing != null) {
            Excerpt at = match.type();
            conditions.add(new Condition.Comparison(
                    at,
                    new Value.Read(at, index, narrowing, null),
                    null,
                    Relation.EQUAL,
                    new Value.Constant(at, Type.TRUTH, Exact.of(true))));
        }
        var typer = new ConditionTyper(names);
        match.constraints().forEach(syntax -> names.attempt(() -> typer.addTo(conditions, syntax)));
        if (match.quantifier() != FactPattern.Quantifier.EACH) {
            names.forget(index);
        }
        return new FactPattern(
                match.at(),
                index,
                match.quantifier(),
                type,
                List.copyOf(conditions),
                candidatesOf(match, type, conditions));
    }

    private List<String> candidatesOf(ParsedRule.Match match, FactType type, List<Condition> conditions) {
        Field naming = Stream.of(Field.NAME, Field.TABLE, Field.KIND)
                .filter(field -> field.owners().contains(type))
                .findFirst()
                .orElse(null);
        if (naming == null) {
            return List.of();
        }
        int index = names.current();
        if (type != FactType.EVENT
                && conditions.stream()
                        .flatMap(condition -> condition.reads().stream())
                        .noneMatch(read -> read.pattern() == index && read.field() == naming)) {
            if (!names.isDamaged()) {
                names.diagnostics.add(
                        match.at(),
                        "the pattern does not say which " + type + " it means",
                        "Start it with " + naming.word() + " == \"...\".");
            }
            return List.of();
        }
        return requireNonNull(naming.valuesIn(names.list)).stream()
                .filter(name -> Interpreter.supposing(index, naming, name).truthOf(conditions) != Truth.NO)
                .toList();
    }
}
