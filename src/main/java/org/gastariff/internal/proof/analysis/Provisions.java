package org.gastariff.internal.proof.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Type;
import org.gastariff.internal.language.Value;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.Operator;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.space.Cases;
import org.gastariff.internal.proof.space.Diction;
import org.gastariff.internal.runtime.pricing.Figure;
import org.gastariff.internal.runtime.pricing.Remark;
import org.gastariff.internal.runtime.pricing.Slot;
import org.jspecify.annotations.Nullable;

/** Every figure that a list's rules give a term, with the cases in which it wins, as the rules work out over all inputs. */
public final class Provisions {
    private static final int MOST_LISTED = 6;

    /** Rules that say the same under one clause make one provision. */
    private record Said(Slot slot, Operation operation, Object figure, String clause, boolean inContract) {}

    private record Where(Provision.Worth worth, Region region, List<Rule> rules) {
        /** As overriding carries on through other rules, a rule has more than any that it overrides. */
        int rank() {
            return rules.stream()
                    .mapToInt(rule -> rule.overrides().size())
                    .max()
                    .orElse(0);
        }

        boolean replaces(Where other) {
            return rank() > other.rank()
                    && rules.stream().anyMatch(rule -> other.rules.stream().anyMatch(rule::overrides));
        }

        Where or(Where other) {
            return new Where(
                    worth,
                    region.or(other.region),
                    Stream.concat(rules.stream(), other.rules.stream())
                            .distinct()
                            .toList());
        }
    }

    public final List<Provision> all = new ArrayList<>();
    public final List<Provision.Exclusion> exclusions = new ArrayList<>();

    private final ListModel model;
    private final FactAnalysis study;
    private final Diagrams diagrams;
    private final Settling settling;
    private final Map<Said, Where> found = new LinkedHashMap<>();

    /** Throws Undecided. */
    public Provisions(ListModel model, List<Operator> operators, FactType type) {
        this.model = model;
        this.study = new FactAnalysis(model, operators, type, Set.of());
        this.diagrams = study.space.diagrams();
        this.settling = study.settling();
        settling.uses.forEach((use, figures) -> {
            if (use.view().isEmpty() || isForContractsAlone(use.rule())) {
                diagrams.renewAllowance();
                gather(use, diagrams.within(settling.settled, figures, TermFigure.NOTHING));
            }
        });
        var cases = new Cases(study.space, Diction.FOR_READERS);
        Map<Integer, Region> used = new HashMap<>();
        found.forEach((said, where) -> used.merge(said.slot.calculation(), where.region, Region::or));
        found.forEach((said, where) -> {
            diagrams.renewAllowance();
            CalculationSpec calculation = calculationOf(said.slot);
            // A working value is described among the cases that use it.
            Region relevant = calculation.isCharge() ? settling.settled : requireNonNull(used.get(calculation.index()));
            List<Where> rivals = found.entrySet().stream()
                    .filter(other ->
                            other.getKey().slot.equals(said.slot) && other.getKey().inContract == said.inContract)
                    .map(Map.Entry::getValue)
                    .toList();
            Region unlessReplaced = rivals.stream()
                    .filter(other -> other.replaces(where))
                    .map(Where::region)
                    .reduce(relevant, Region::minus);
            all.add(new Provision(
                    type,
                    calculation,
                    calculation.terms().get(said.slot.term()),
                    said.operation,
                    where.worth,
                    cases.inWords(where.region, unlessReplaced),
                    rivals.stream().anyMatch(where::replaces) ? where.rank() : 0,
                    where.rules,
                    said.inContract));
        });
        settling.remarks.forEach((remark, where) -> addExclusion(remark, where, cases));
    }

    private boolean isForContractsAlone(Rule rule) {
        return model.modelOf(rule).reads().stream().anyMatch(read -> read.field() == Field.CONTRACT);
    }

    private CalculationSpec calculationOf(Slot slot) {
        return model.list().calculations().values().stream()
                .filter(each -> each.index() == slot.calculation())
                .findFirst()
                .orElseThrow();
    }

    private boolean occurs(Region region) {
        return !region.isNone() && study.find(region, 0) != null;
    }

    private void gather(Settling.Use use, Diagram<TermFigure> figures) {
        for (Operation operation : Operation.values()) {
            Region region = diagrams.where(
                    figures, each -> each.state() != TermFigure.State.NOTHING && each.operation() == operation);
            if (operation != Operation.MUST_EXCEED && occurs(region)) {
                worthsOf(use, operation, diagrams.map(figures, Provisions::asWritten), region)
                        .forEach((worth, where) -> found.merge(
                                new Said(
                                        use.slot(),
                                        operation,
                                        worth instanceof Provision.ByPoint own
                                                ? own.formula().at().oneLine()
                                                : worth,
                                        use.rule().clause(),
                                        !use.view().isEmpty()),
                                new Where(worth, where, List.of(use.rule())),
                                Where::or));
            }
        }
    }

    /** Without its cell, so that equal figures of several rows are one. */
    private static Figure asWritten(TermFigure given) {
        Figure.Written literal = given.literal();
        return literal == null ? given.figure() : new Figure.Written(literal.value(), literal.text(), null);
    }

    private Map<Provision.Worth, Region> worthsOf(
            Settling.Use use, Operation operation, Diagram<Figure> figures, Region region) {
        List<Action.Term> written = new TermSet.Setting(
                        calculationOf(use.slot()), use.slot().term(), use.rule(), operation)
                .statementsIn(model);
        if (written.size() == 1 && readsOnlyThePoint(written.get(0))) {
            return Map.of(new Provision.ByPoint(requireNonNull(written.get(0).figure())), region);
        }
        Map<Provision.Worth, Region> each = new LinkedHashMap<>();
        diagrams.cases(figures).forEach((figure, where) -> {
            if (occurs(where.and(region))) {
                each.put(new Provision.Single(figure), where.and(region));
            }
        });
        Provision.Tabled table = each.size() > MOST_LISTED && use.view().isEmpty()
                ? tableOf(model.modelOf(use.rule()), figures, region)
                : null;
        return table == null ? each : Map.of(table, region);
    }

    private static boolean readsOnlyThePoint(Action.Term term) {
        List<Word> words = term.words().stream().map(Formula.Named::word).toList();
        return words.contains(Word.POINT_FIGURE) && !words.contains(Word.CELL);
    }

    /** By the fewest of the fields that the rule reads. Null if they do not decide the figure. */
    private Provision.@Nullable Tabled tableOf(RuleModel rule, Diagram<Figure> figures, Region region) {
        List<Field> fields = rule.reads().stream()
                .map(Value.Read::field)
                .filter(field -> field.basis() != Field.Basis.MATCH
                        && field.type() != Type.OPTIONS
                        && field.valuesIn(model.list()) != null)
                .distinct()
                .sorted()
                .toList();
        Provision.Tabled table = tableBy(fields, figures, region);
        for (Field needless : table == null ? List.<Field>of() : fields) {
            List<Field> others = requireNonNull(table).fields().stream()
                    .filter(field -> field != needless)
                    .toList();
            table = requireNonNullElse(tableBy(others, figures, region), table);
        }
        return table;
    }

    private Provision.@Nullable Tabled tableBy(List<Field> fields, Diagram<Figure> figures, Region region) {
        Matching matching = settling.contexts.keySet().iterator().next().firings().matching;
        Map<List<String>, Region> cells = Map.of(List.of(), region);
        for (Field field : fields) {
            Map<Object, Region> byValue = diagrams.cases(matching.valuesOf(field));
            Map<List<String>, Region> finer = new LinkedHashMap<>();
            cells.forEach((key, cell) -> byValue.forEach((value, where) -> {
                diagrams.renewAllowance();
                if (occurs(cell.and(where))) {
                    String text = value instanceof Exact known ? known.asText() : "";
                    finer.put(Stream.concat(key.stream(), Stream.of(text)).toList(), cell.and(where));
                }
            }));
            cells = finer;
        }
        Map<List<String>, Figure> table = new LinkedHashMap<>();
        for (Map.Entry<List<String>, Region> cell : cells.entrySet()) {
            diagrams.renewAllowance();
            Figure figure = figures.at(requireNonNull(study.find(cell.getValue(), 0)));
            if (occurs(cell.getValue().minus(diagrams.where(figures, figure::equals)))) {
                return null;
            }
            table.put(cell.getKey(), figure);
        }
        return new Provision.Tabled(fields, table);
    }

    /** One that names the case at hand would not suit all of them. */
    private static String fixedReasonOf(RuleModel rule) {
        return rule.actions().stream()
                .flatMap(action -> action instanceof Action.Verdict verdict && verdict.kind() == Action.Kind.REFUSE
                        ? Stream.ofNullable(requireNonNull(verdict.text()).fixedText())
                        : Stream.empty())
                .collect(joining("; "));
    }

    /** Refusals that only check the form of an input tell a reader nothing. */
    private void addExclusion(Remark remark, Region where, Cases cases) {
        RuleModel rule = model.modelOf(remark.rule());
        FactType type = rule.subject().type();
        boolean refused = remark.kind() == Action.Kind.REFUSE
                && (type == FactType.CAPACITY
                        || rule.reads().stream().anyMatch(read -> read.field().basis() == Field.Basis.SITE));
        diagrams.renewAllowance();
        if (type == study.space.type() && (refused || remark.kind() == Action.Kind.NO_CHARGE) && occurs(where)) {
            String text = refused
                    ? fixedReasonOf(rule)
                    : settling.remarks.keySet().stream()
                            .filter(other -> other.kind() == Action.Kind.NOTICE
                                    && other.rule().equals(remark.rule()))
                            .map(Remark::text)
                            .collect(joining("; "));
            exclusions.add(new Provision.Exclusion(
                    refused, cases.inWords(where, settling.settled.or(where)), text, remark.rule()));
        }
    }
}
