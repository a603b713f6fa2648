package org.gastariff.internal.tool.prices;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.PlainWords;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.WrittenFigure;
import org.gastariff.internal.proof.analysis.Provision;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.runtime.pricing.FormulaWriter;

/** Lays a list's provisions out as tables. */
record TermTables(PriceList list, FigureWords words) {

    /** A row for each figure. */
    List<Grid> byTerm(String title, List<Provision> provisions) {
        Grid grid = Grid.of(title, "Term", Publication.CASES, "Figure", "Unit", Publication.CLAUSE);
        provisions.stream()
                .filter(each -> !(each.worth() instanceof Provision.Tabled))
                .forEach(each -> grid.add(
                        nameOf(each),
                        casesOf(each),
                        figureOf(each),
                        each.operation() == Operation.LEFT_OUT ? "" : unitOf(each),
                        each.clause()));
        return withTables(withoutRepeats(grid), provisions);
    }

    /** A row for the terms of a calculation that hold in the same cases. */
    List<Grid> byCalculation(String title, String heading, List<Provision> provisions) {
        Grid grid = Grid.of(title, heading, Publication.CASES, "Calculation", Publication.CLAUSE);
        provisions.stream()
                .sorted(Comparator.comparingInt(
                                (Provision each) -> each.calculation().index())
                        .thenComparingInt(Provision::rank))
                .collect(groupingBy(
                        each -> List.of(each.calculation().name(), casesOf(each), each.rank()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(terms -> grid.add(
                        terms.get(0).inContract()
                                ? "One day's " + terms.get(0).calculation().name() + " charge"
                                : nameOf(terms.get(0).calculation()),
                        casesOf(terms.get(0)),
                        sumOf(terms),
                        terms.stream().map(Provision::clause).distinct().collect(joining(", "))));
        return withTables(withoutRepeats(grid), provisions);
    }

    private static String casesOf(Provision provision) {
        return (provision.rank() > 0 ? "instead, " : "") + provision.cases();
    }

    private static String nameOf(CalculationSpec calculation) {
        return Publication.named(calculation.name())
                + (calculation.paidIn().isEmpty() ? "" : ", paid in " + calculation.paidIn());
    }

    private static String nameOf(Provision provision) {
        return Publication.capitalised(provision.term().label());
    }

    private static String unitOf(Provision provision) {
        return provision.term().unit().isEmpty() && provision.operation() == Operation.FACTOR
                ? "factor"
                : provision.term().unit();
    }

    private String figureOf(Provision provision) {
        return provision.operation() == Operation.LEFT_OUT
                ? "does not apply"
                : signOf(provision.operation(), true) + words.of(provision).text();
    }

    private static String signOf(Operation operation, boolean first) {
        return switch (operation) {
            case FACTOR -> first ? "" : " × ";
            case ADD -> first ? "plus " : " + ";
            case AT_LEAST -> (first ? "" : ", ") + "at least ";
            case AT_MOST -> (first ? "" : ", ") + "at most ";
            case MUST_EXCEED -> (first ? "" : ", ") + "above ";
            case LEFT_OUT -> (first ? "" : ", ") + "without the ";
        };
    }

    private String sumOf(List<Provision> terms) {
        var sum = new StringBuilder();
        for (Provision term : terms.stream()
                .sorted(Comparator.comparing(Provision::operation))
                .toList()) {
            sum.append(signOf(term.operation(), sum.isEmpty()))
                    .append(
                            term.operation() == Operation.LEFT_OUT
                                    ? term.term().label()
                                    : partOf(term, terms.size() > 1));
        }
        return sum.toString();
    }

    private String partOf(Provision term, boolean amongOthers) {
        FormulaWriter.Phrase figure = words.of(term);
        String label = term.term().label();
        String unit = term.term().unit();
        boolean isNumber = WrittenFigure.isOne(figure.text());
        if (isNumber || term.worth() instanceof Provision.Tabled) {
            return (label + " " + figure.text() + " " + unit).strip();
        }
        String text = amongOthers && figure.binding() == FormulaWriter.Binding.SUM
                ? "(" + figure.text() + ")"
                : figure.text();
        boolean counts = text.equals(PlainWords.of(Word.QUANTITY, List.of()));
        return (!amongOthers && !text.contains(label) && !term.operation().isBound() ? label + ": " : "")
                + (counts ? label : text)
                + (unit.isEmpty() ? "" : " in " + unit);
    }

    /** A first cell is left empty where it is that of the row before. */
    private static Grid withoutRepeats(Grid grid) {
        Grid shown = new Grid(grid.title(), grid.columns(), new ArrayList<>());
        Object before = "";
        for (List<Object> row : grid.rows()) {
            List<Object> cells = new ArrayList<>(row);
            cells.set(0, before.equals(row.get(0)) ? "" : row.get(0));
            before = row.get(0);
            shown.rows().add(cells);
        }
        return shown;
    }

    private List<Grid> withTables(Grid grid, List<Provision> provisions) {
        List<Grid> grids = new ArrayList<>(grid.rows().isEmpty() ? List.of() : List.of(grid));
        for (Provision provision : provisions) {
            if (provision.worth() instanceof Provision.Tabled table) {
                grids.add(new Matrix(
                                list,
                                table,
                                figure -> words.of(figure, provision).text())
                        .titled(
                                Publication.named(provision.calculation().name()) + ", "
                                        + provision.term().label() + " (" + signOf(provision.operation(), true)
                                        + unitOf(provision) + ", clause " + provision.clause() + "): "
                                        + casesOf(provision),
                                provision.term().label()));
            }
        }
        return grids;
    }
}
