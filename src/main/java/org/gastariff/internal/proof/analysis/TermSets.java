package org.gastariff.internal.proof.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Exact;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.proof.regions.Diagram;
import org.gastariff.internal.proof.regions.Diagrams;
import org.gastariff.internal.proof.regions.Linear;
import org.gastariff.internal.proof.regions.Region;
import org.gastariff.internal.proof.regions.Unknown;
import org.jspecify.annotations.Nullable;

/** Finds every {@link TermSet} of one type of fact, or of one contract that it reads. */
final class TermSets {
    private final ListModel model;
    private final FactAnalysis study;
    private final Settling.Context context;
    private final Diagrams diagrams;
    private final Set<Field> read = EnumSet.noneOf(Field.class);
    private final FactType type;

    private TermSets(ListModel model, FactAnalysis study, Settling.Context context) {
        this.model = model;
        this.study = study;
        this.context = context;
        this.diagrams = study.space.diagrams();
        this.type = context.firings().matching.type();
        model.about(type).forEach(rule -> rule.reads().forEach(each -> read.add(each.field())));
    }

    /** Throws Undecided. */
    static List<TermSet> in(ListModel model, FactAnalysis study) {
        List<TermSet> sets = new ArrayList<>();
        for (Settling.Context context : study.settling().contexts.keySet()) {
            var search = new TermSets(model, study, context);
            model.list().calculations().values().stream()
                    .filter(CalculationSpec::isCharge)
                    .forEach(charge -> search.addTo(sets, charge));
        }
        return sets;
    }

    private void addTo(List<TermSet> sets, CalculationSpec charge) {
        diagrams.renewAllowance();
        diagrams.cases(settingsOf(charge)).forEach((settings, where) -> {
            if (settings.stream().noneMatch(setting -> setting.calculation().isCharge())) {
                return;
            }
            Region settled = where.and(study.settling().settled);
            Map<Object, Region> kinds =
                    type == FactType.EVENT ? valuesOf(Field.KIND) : Map.of(Exact.of(""), diagrams.all());
            kinds.forEach((name, ofKind) -> {
                Region region = settled.and(ofKind);
                if (occurs(region)) {
                    EventSpec kind = model.list().events().get(((Exact) name).asText());
                    List<Product> products = isContract() ? List.of(Product.DAY) : study.space.productsIn(region);
                    sets.add(new TermSet(charge, settings, type, kind, products, stretchesOf(region, kind, settings)));
                }
            });
        });
    }

    private Diagram<List<TermSet.Setting>> settingsOf(CalculationSpec charge) {
        Diagram<List<TermSet.Setting>> together = diagrams.constant(List.of());
        List<CalculationSpec> calculations = new ArrayList<>(List.of(charge));
        for (int i = 0; i < calculations.size(); i++) {
            CalculationSpec calculation = calculations.get(i);
            for (Map.Entry<Settling.Use, Diagram<TermFigure>> use :
                    study.settling().termsUsed(context, calculation.name()).entrySet()) {
                Diagram<Operation> operations = diagrams.map(use.getValue(), TermFigure::operation);
                Settling.Use won = use.getKey();
                together = diagrams.combine(
                        together,
                        operations,
                        (before, operation) -> with(
                                before,
                                new TermSet.Setting(calculation, won.slot().term(), won.rule(), operation)));
                use.getValue().values().stream()
                        .flatMap(given -> given.figure().calls().stream())
                        .filter(call -> call.word() == Word.VALUE)
                        .flatMap(call -> Stream.ofNullable(
                                model.list().calculations().get(call.names().get(0))))
                        .filter(value -> !calculations.contains(value))
                        .forEach(calculations::add);
            }
        }
        return together;
    }

    /** One discount stands for all of a calculation, or each optional one would double the sets. */
    private List<TermSet.Setting> with(List<TermSet.Setting> before, TermSet.Setting next) {
        boolean tellsNothing = next.operation() == Operation.LEFT_OUT
                || (isDiscount(next)
                        && before.stream()
                                .anyMatch(other -> other.calculation().index()
                                                == next.calculation().index()
                                        && isDiscount(other)));
        return tellsNothing
                ? before
                : Stream.concat(before.stream(), Stream.of(next)).toList();
    }

    private boolean isDiscount(TermSet.Setting setting) {
        return setting.plainFactorIn(model).matches("\\d\\d?(\\.\\d+)? ?%|0\\.[5-9]\\d*");
    }

    private Set<TermSet.Stretch> stretchesOf(Region region, @Nullable EventSpec kind, List<TermSet.Setting> settings) {
        EventSpec.Period period = kind == null ? null : kind.period();
        boolean byWeekday = settings.stream()
                .flatMap(setting -> model.modelOf(setting.rule()).reads().stream())
                .anyMatch(each -> each.field() == Field.WEEKDAY);
        Set<TermSet.Stretch> stretches = EnumSet.noneOf(TermSet.Stretch.class);
        if (isContract()
                || type == FactType.EXCESS
                || period == EventSpec.Period.DAY
                || byWeekday
                || lastsADay(region)) {
            stretches.add(TermSet.Stretch.DAY);
        }
        boolean byMonth = type == FactType.INVOICE
                || period == EventSpec.Period.MONTHS
                || period == EventSpec.Period.WITHIN_MONTH;
        if (byMonth || holds(Field.FIRST_IN_MONTH, region) || holds(Field.HIGHEST_OF_MONTH, region)) {
            stretches.add(TermSet.Stretch.MONTH);
            if (read.contains(Field.MONTH)
                    && valuesOf(Field.MONTH).values().stream()
                                    .filter(month -> occurs(region.and(month)))
                                    .limit(2)
                                    .count()
                            == 1) {
                stretches.add(TermSet.Stretch.YEAR);
            }
        }
        return stretches;
    }

    private boolean lastsADay(Region region) {
        Unknown days = study.space.days();
        return holds(Field.WITHIN_DAY, region)
                || study.space.productsIn(region).equals(List.of(Product.WITHIN_DAY))
                || (days != null
                        && read.contains(Field.DAYS)
                        && !occurs(region.and(
                                diagrams.signed(Linear.of(days).minus(Linear.of(Fraction.ONE)), sign -> sign > 0))));
    }

    /** The inputs are told apart by a field only if a rule reads it. */
    private boolean holds(Field truth, Region region) {
        return read.contains(truth)
                && !occurs(region.minus(valuesOf(truth).getOrDefault(Exact.of(true), diagrams.none())));
    }

    private Map<Object, Region> valuesOf(Field field) {
        return diagrams.cases(context.firings().matching.valuesOf(field));
    }

    private boolean occurs(Region region) {
        return !region.isNone() && study.find(region, 0) != null;
    }

    private boolean isContract() {
        return type != study.space.type();
    }
}
