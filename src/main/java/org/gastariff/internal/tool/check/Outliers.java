package org.gastariff.internal.tool.check;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Formula;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.lists.Range;
import org.gastariff.internal.proof.analysis.Proof;

/** Finds a figure that is far from the others of its term, as a lost percent sign or a slipped point makes it. */
final class Outliers {
    private static final Fraction FAR = Fraction.of(40);
    private static final Fraction NEAR_TENFOLD = Fraction.of(8);
    private static final Fraction CLOSE = Fraction.of(3, 2);
    private static final Fraction ROUND_PERCENTAGES = Fraction.of(20);

    private Outliers() {}

    static List<Fault> among(List<Proof.UsedFigure> figures, ListModel model) {
        List<Fault> faults = new ArrayList<>();
        for (List<Proof.UsedFigure> ofTerm : byTerm(figures)) {
            List<Proof.UsedFigure> sorted = ofTerm.stream()
                    .filter(figure -> figure.value().signum() != 0)
                    .sorted(Comparator.comparing(Outliers::sizeOf))
                    .toList();
            for (int i = 1; i < sorted.size() && !isVouchedFor(sorted.get(0)); i++) {
                faults.addAll(across(sorted.subList(0, i), sorted.subList(i, sorted.size()), model));
            }
        }
        return faults;
    }

    static Collection<List<Proof.UsedFigure>> byTerm(List<Proof.UsedFigure> figures) {
        return figures.stream()
                .collect(groupingBy(figure -> List.of(figure.calculation().index(), figure.term())))
                .values();
    }

    private static Fraction sizeOf(Proof.UsedFigure figure) {
        return figure.value().abs();
    }

    /** A range that leaves out zero says how far apart the figures may be. */
    private static boolean isVouchedFor(Proof.UsedFigure figure) {
        Range range = figure.calculation().terms().get(figure.term()).range();
        return range.least() != null && range.most() != null && !range.contains(Fraction.ZERO);
    }

    private static List<Fault> across(List<Proof.UsedFigure> lower, List<Proof.UsedFigure> higher, ListModel model) {
        Proof.UsedFigure below = lower.get(lower.size() - 1);
        Proof.UsedFigure above = higher.get(0);
        Fraction ratio = sizeOf(above).dividedBy(sizeOf(below));
        if (ratio.compareTo(NEAR_TENFOLD) < 0) {
            return List.of();
        }
        boolean lostItsSign =
                isPercentage(below) && !isPercentage(above) && sizeOf(above).compareTo(NEAR_TENFOLD) >= 0;
        boolean blamesHigher = lostItsSign
                || (higher.size() != lower.size()
                        ? higher.size() < lower.size()
                        : sizeOf(above).compareTo(Fraction.ONE) > 0);
        List<Proof.UsedFigure> suspects = blamesHigher ? higher : lower;
        List<Proof.UsedFigure> others = blamesHigher ? lower : higher;
        if (ratio.compareTo(FAR) < 0
                && !lostItsSign
                && !(suspects.size() == 1 && isSlippedPoint(suspects.get(0), others))) {
            return List.of();
        }
        Proof.UsedFigure usual = blamesHigher ? below : above;
        return List.of(
                faultAt(
                        blamesHigher ? above : below,
                        model,
                        "is far from the other figures of the term '"
                                + usual.calculation().terms().get(usual.term()).name() + "', such as "
                                + Text.quoted(usual.written()) + " in "
                                + (usual.cell() != null ? usual.cell() : usual.rule()),
                        "Look for a lost % or a slipped decimal point. If both are right, give the term a range from its lowest to its highest figure in list.yaml."));
    }

    private static boolean isPercentage(Proof.UsedFigure figure) {
        return figure.written().endsWith("%");
    }

    /** Several close figures, and one that would be among them with its point moved. A round 10% is likely meant. */
    private static boolean isSlippedPoint(Proof.UsedFigure suspect, List<Proof.UsedFigure> others) {
        Fraction size = sizeOf(suspect);
        Fraction least = sizeOf(others.get(0));
        Fraction most = sizeOf(others.get(others.size() - 1));
        Fraction moved = size.times(size.compareTo(least) < 0 ? Fraction.of(10) : Fraction.of(1, 10));
        boolean round = size.compareTo(Fraction.ONE) <= 0
                && size.times(ROUND_PERCENTAGES).isWhole();
        return others.size() > 1
                && !round
                && most.max(moved).compareTo(least.min(moved).times(CLOSE)) <= 0;
    }

    /** The cause goes on from the figure. */
    static Fault faultAt(Proof.UsedFigure figure, ListModel model, String cause, String fix) {
        RuleModel rule = model.modelOf(figure.rule());
        Place text = rule.figures().stream()
                .filter(formula -> formula instanceof Formula.Written written
                        && figure.written().equals(written.text().fixedText()))
                .map(formula -> formula.at().place())
                .findFirst()
                .orElse(figure.rule().source());
        return new Fault(
                requireNonNullElse(figure.cell(), text), rule.name(), Text.quoted(figure.written()) + " " + cause, fix);
    }
}
