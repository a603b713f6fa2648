package org.gastariff.internal.tool.units;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.proof.analysis.TermSet;
import org.gastariff.internal.proof.regions.Undecided;

/** Holds the terms of one {@link TermSet} to their declared units, and their result to the currency. */
final class SetUnits {
    /** A term, what its figure gives, and the units that it then counts in. */
    private record Term(TermSet.Setting setting, Formula formula, Given given, List<Dimensions> units) {
        String name() {
            return "'" + setting.term().name() + "'";
        }

        boolean isBlank() {
            return setting.term().unit().isEmpty();
        }

        boolean isOf(Operation operation) {
            return setting.operation() == operation;
        }

        boolean reads(Word word) {
            return formula.parts().stream()
                    .anyMatch(part -> part instanceof Formula.Named named && named.word() == word);
        }

        Fault fault(String cause, String fix) {
            return new Fault(formula.at().place(), setting.rule().name(), cause, fix);
        }
    }

    /** Ends a calculation that builds on one whose finding has been noted. */
    private static final class Noted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Noted() {
            super(null, null, false, false);
        }
    }

    private final ListModel model;
    private final TermSet set;
    private final UnitCheck findings;
    private final Function<CalculationSpec, Place> places;
    private final FigureUnits figures;
    private final Map<String, Given> values = new HashMap<>();

    SetUnits(
            ListModel model,
            TermSet set,
            UnitReader reader,
            Function<CalculationSpec, Place> places,
            UnitCheck findings) {
        this.model = model;
        this.set = set;
        this.findings = findings;
        this.places = places;
        this.figures = new FigureUnits(model, model.list(), reader, set, this::valueNamed);
    }

    void check() {
        Dimensions due = FigureUnits.paidIn(set.charge(), model.list(), figures.reader());
        resultOf(set.charge(), Given.each(List.of(due), stretches(), Dimensions::per));
    }

    /** One, and each time for which the fact stands alone: a fee for a month is what an Invoice owes. */
    private List<Dimensions> stretches() {
        Stream<Dimensions> times = set.stretches().stream().map(stretch -> switch (stretch) {
            case DAY -> Dimensions.DAY;
            case MONTH -> Dimensions.MONTH;
            case YEAR -> Dimensions.YEAR;
        });
        return Stream.concat(Stream.of(Dimensions.ONE), times).toList();
    }

    private Given valueNamed(String name) {
        Given value = values.get(name);
        if (value == null) {
            value = resultOf(model.list().calculation(name, false), List.of()).orElseThrow(Noted::new);
            values.put(name, value);
        }
        return value;
    }

    /** Empty after a finding. A working value has nothing due, and is in what its terms give. */
    private Optional<Given> resultOf(CalculationSpec calculation, List<Dimensions> due) {
        List<Optional<Term>> read = set.settings().stream()
                .filter(setting -> setting.calculation().index() == calculation.index())
                .sorted(Comparator.comparingInt(TermSet.Setting::index))
                .map(this::termOf)
                .toList();
        if (read.isEmpty() || read.contains(Optional.<Term>empty())) {
            return Optional.empty();
        }
        List<Term> terms = read.stream().map(Optional::orElseThrow).toList();
        List<Dimensions> result = productOf(terms, due);
        // A value without a declared unit is as free as the figure that it holds.
        boolean unstated = due.isEmpty()
                && terms.stream().allMatch(Term::isBlank)
                && terms.stream().anyMatch(term -> term.given.freedom() != Given.Freedom.NONE);
        for (Term term : terms) {
            if (!term.isOf(Operation.FACTOR) && !unstated) {
                List<Dimensions> shared =
                        result.isEmpty() ? term.units : Given.of(term.units).among(result);
                if (shared.isEmpty()) {
                    misfit(List.of(term), Given.of(term.units).nearest(result.get(0)), result.get(0));
                }
                result = due.isEmpty() && !shared.isEmpty() ? shared : result;
            }
        }
        return Optional.of(
                !unstated
                        ? Given.of(result)
                        : new Given(result.isEmpty() ? terms.get(0).units : result, Given.Freedom.PRICE, null));
    }

    /** The units that the other terms must have: those that are due, or else those of the factors' product. */
    private List<Dimensions> productOf(List<Term> terms, List<Dimensions> due) {
        List<Term> factors =
                terms.stream().filter(term -> term.isOf(Operation.FACTOR)).toList();
        if (factors.isEmpty()) {
            return due;
        }
        Given product = Given.of(factors.stream()
                .map(Term::units)
                .reduce(List.of(Dimensions.ONE), (a, b) -> Given.each(a, b, Dimensions::times)));
        if (due.isEmpty()) {
            return product.readings();
        }
        if (product.among(due).isEmpty()) {
            misfit(factors, product.nearest(due.get(0)), due.get(0));
        }
        return due;
    }

    /** Empty after a finding. */
    private Optional<Term> termOf(TermSet.Setting setting) {
        List<Action.Term> statements = setting.statementsIn(model);
        Formula formula = requireNonNull(statements.get(0).figure());
        var bare = new Term(setting, formula, Given.of(Dimensions.ONE), List.of());
        try {
            if (statements.size() > 1) {
                throw new Undecided("the rule works out the names of several terms");
            }
            Given given = formula.translate(figures);
            return Optional.of(
                    new Term(setting, formula, given, bare.isBlank() ? given.readings() : fitted(bare, given)));
        } catch (BadValue problem) {
            Fault fault = problem.at(formula.at().place());
            report(bare.fault("the unit of the term " + bare.name() + " does not fit: " + fault.cause(), fault.fix()));
        } catch (Undecided open) {
            findings.addUnchecked(
                    places.apply(setting.calculation()),
                    "'" + setting.calculation().name() + "'",
                    open.reason());
        } catch (Noted earlier) {
            // The working value has the finding.
        }
        return Optional.empty();
    }

    /** What the declared unit can mean for this figure. */
    private List<Dimensions> fitted(Term term, Given given) {
        String unit = term.setting.term().unit();
        List<Dimensions> declared = figures.declared(unit, "the term " + term.name());
        Dimensions first = declared.get(0);
        Dimensions nearest = given.nearest(first);
        if (given.isPlain() && List.of(Dimensions.ONE, Dimensions.PERCENT).contains(first)) {
            return first.equals(Dimensions.ONE) ? given.readings() : inPercent(term.formula, given);
        }
        // A yearly cap that its own figure shares out is declared as it is printed.
        if (nearest.isKindOf(Dimensions.HOUR)
                && given.freedom() != Given.Freedom.NONE
                && first.power(Dimensions.TIME) < 0) {
            return Given.each(declared, given.readings(), Dimensions::times);
        }
        if (Given.each(given.readings(), stretches(), Dimensions::times).stream()
                        .anyMatch(first::fits)
                && !given.canBe(first)) {
            return declared;
        }
        if (!nearest.currencies().isEmpty() && nearest.hasTime(-1, first) && mayShareOut(term.formula, given)) {
            throw new Undecided("a written figure in " + term.formula.at() + " may or may not be a share of the time");
        }
        List<Dimensions> shared = given.among(declared);
        if (shared.isEmpty()) {
            requireAUnitOfTheEvent(term);
            throw new BadValue(
                    "it is declared in " + unit + ", but " + term.formula.at() + " is in " + nearest,
                    Advice.toTurn(nearest, first));
        }
        // A daily contract is for a day, whether its term says so or not.
        return term.reads(Word.DAILY_CONTRACT) && given.freedom() == Given.Freedom.NONE ? given.readings() : shared;
    }

    /** "2" is in percent, "2%" is a plain number, and a cell may be either. */
    private static List<Dimensions> inPercent(Formula formula, Given given) {
        String text =
                formula instanceof Formula.Written written ? written.text().fixedText() : null;
        if (text != null && text.matches("[-\\d.]+")) {
            return List.of(Dimensions.PERCENT);
        }
        return text == null && given.takesAny()
                ? Given.each(given.readings(), List.of(Dimensions.ONE, Dimensions.PERCENT), Dimensions::times)
                : given.readings();
    }

    /** A tenth of a yearly price is a discount, or a month's price. */
    private static boolean mayShareOut(Formula formula, Given given) {
        return given.freedom() == Given.Freedom.PRICE
                || (given.freedom() == Given.Freedom.NONE
                        && formula.parts().stream()
                                .anyMatch(part -> part instanceof Formula.Written written
                                        && String.valueOf(written.text().fixedText())
                                                .endsWith("%")));
    }

    private void requireAUnitOfTheEvent(Term term) {
        EventSpec kind = set.kind();
        if (term.reads(Word.QUANTITY)
                && kind != null
                && kind.unit().isEmpty()
                && kind.cover() == EventSpec.Cover.NONE) {
            throw new Undecided("the event " + kind.kind() + " has no unit");
        }
    }

    /** The factors, or one other term, do not come to what is needed. That is a fault unless an unstated unit may make up for it. */
    private void misfit(List<Term> terms, Dimensions given, Dimensions needed) {
        CalculationSpec calculation = terms.get(0).setting.calculation();
        String name = "'" + calculation.name() + "'";
        try {
            terms.forEach(this::requireAUnitOfTheEvent);
            requireStatedUnits(terms, given, needed);
        } catch (Undecided open) {
            findings.addUnchecked(places.apply(calculation), name, open.reason());
            return;
        }
        String fix = Advice.toTurn(given, needed);
        if (!terms.get(0).isOf(Operation.FACTOR)) {
            report(terms.get(0)
                    .fault(
                            "the term " + terms.get(0).name() + " is in " + given + ", but " + name + " is in "
                                    + needed,
                            fix));
            return;
        }
        List<Term> telling = terms.stream()
                .filter(term -> !term.units.get(0).equals(Dimensions.ONE))
                .toList();
        String parts = telling.stream()
                .map(term -> term.name() + " in "
                        + (term.isBlank()
                                ? term.units.get(0)
                                : term.setting.term().unit()))
                .collect(joining(" × "));
        String cause = "the factors of " + name + " come to " + given + ", not " + needed
                + (parts.isEmpty() ? "" : ": " + parts);
        // Where every unit is declared, no rule has a say in it.
        report(telling.stream()
                .filter(Term::isBlank)
                .reduce((first, last) -> last)
                .map(term -> term.fault(cause, fix))
                .orElseGet(() -> Fault.at(places.apply(calculation), cause, fix)));
    }

    /** Where a price has no unit and no other term names money, nothing shows that the amount is wrong. */
    private void report(Fault misfit) {
        CalculationSpec charge = set.charge();
        List<String> blank = charge.terms().stream()
                .filter(term -> term.unit().isEmpty())
                .map(term -> "'" + term.name() + "'")
                .toList();
        boolean namesMoney = charge.terms().stream()
                .flatMap(term -> figures.reader().read(term.unit()).stream())
                .anyMatch(unit -> !unit.currencies().isEmpty());
        if (namesMoney || blank.isEmpty() || !charge.paidIn().isEmpty()) {
            findings.addMisfit(misfit);
        } else {
            findings.addUnchecked(
                    places.apply(charge),
                    "'" + charge.name() + "'",
                    "no unit is declared for the term " + String.join(" or ", blank) + ", and " + misfit.cause());
        }
    }

    private static void requireStatedUnits(List<Term> terms, Dimensions given, Dimensions needed) {
        boolean lacksAPrice = !terms.get(0).isOf(Operation.FACTOR)
                || (given.currencies().isEmpty() && !needed.currencies().isEmpty());
        String blank = terms.stream()
                .filter(term -> term.isBlank()
                        && (term.given.freedom() == Given.Freedom.UNKNOWN
                                || (lacksAPrice && term.given.freedom() != Given.Freedom.NONE)))
                .map(Term::name)
                .collect(joining(" or "));
        if (!blank.isEmpty()) {
            throw new Undecided("no unit is declared for the term " + blank);
        }
        // A table may say row by row what time its prices are for.
        for (Term term : given.hasTime(1, needed) ? terms : List.<Term>of()) {
            Dimensions unit = term.units.get(0);
            if (term.formula instanceof Formula.Named named
                    && named.word() == Word.CELL
                    && unit.power(Dimensions.CAPACITY) < 0
                    && unit.power(Dimensions.TIME) == 0) {
                throw new Undecided("the unit of the term " + term.name() + " does not say for what time the price is");
            }
        }
    }
}
