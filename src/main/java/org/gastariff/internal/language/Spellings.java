package org.gastariff.internal.language;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.internal.lists.WrittenFigure;
import org.jspecify.annotations.Nullable;

/** Finds the texts in a typed condition that its field can never hold, which Drools would silently never match. */
final class Spellings {
    private final SymbolTable names;
    private final PriceList list;
    private final List<FactPattern> patterns;

    Spellings(SymbolTable names, List<FactPattern> patterns) {
        this.names = names;
        this.list = names.list;
        this.patterns = patterns;
    }

    /** Whether each table that the pattern can match has the column; for a subject, whether points.csv has. */
    static boolean hasColumn(SymbolTable names, Excerpt at, String column, FactPattern pattern) {
        return tablesOf(names.list, pattern).stream()
                .allMatch(table -> table.has(column)
                        || names.diagnostics.among(at, column, table.columns(), "a column of " + table.path()));
    }

    private static List<RuleTable> tablesOf(PriceList list, FactPattern pattern) {
        return pattern.isSubject() ? List.of(list.points().table()) : pattern.tablesIn(list);
    }

    void check(Value.Read read) {
        Value column = read.column();
        String name = column == null ? null : column.fixedText();
        FactPattern pattern = patterns.get(read.pattern());
        if (column != null && name != null) {
            hasColumn(names, column.at(), name, pattern);
        }
        List<ParameterSpec> parameters = pattern.parametersIn(list);
        if (read.field() == Field.PARAMETER_NUMBER
                && !parameters.isEmpty()
                && parameters.stream().noneMatch(ParameterSpec::isNumber)) {
            names.diagnostics.add(
                    read.at(),
                    "the parameter " + parameters.get(0).name() + " is not a number",
                    "Compare its value, as in value == \""
                            + parameters.get(0).choices().get(0) + "\".");
        }
    }

    void check(Condition.Comparison comparison) {
        if (comparison.left().type() == Type.DATE || comparison.right().type() == Type.DATE) {
            requireDays(comparison.left());
            requireDays(comparison.right());
            return;
        }
        if (comparison.relation().isEquality() || comparison.left().type() == Type.OPTIONS) {
            check(comparison.left(), comparison.right());
            check(comparison.right(), comparison.left());
        }
    }

    /** Days in another form would be put in order by their letters. */
    private void requireDays(Value side) {
        Collection<String> texts = side instanceof Value.Read read ? valuesOf(read, "") : null;
        for (String text :
                texts != null ? texts : Stream.ofNullable(side.fixedText()).toList()) {
            if (!text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                names.diagnostics.add(
                        side.at(),
                        Text.quoted(text) + " is compared with a day, and is none",
                        "Write it as 2026-01-31.");
                return;
            }
        }
    }

    private void check(Value field, Value other) {
        String text = other.fixedText();
        if (!(field instanceof Value.Read read) || text == null || text.isEmpty()) {
            return;
        }
        List<Point> meant = read.field() == Field.POINT ? list.points().findAtAny(text) : List.of();
        if (!meant.isEmpty()) {
            if (meant.stream().noneMatch(point -> point.id().equals(text))) {
                names.diagnostics.add(
                        other.at(),
                        "rules name a point by its id",
                        "Write \"" + meant.get(0).id() + "\".");
            }
            return;
        }
        Collection<String> valid = valuesOf(read, text);
        Optional<String> sameFigure = valid == null || valid.contains(text) || !WrittenFigure.isOne(text)
                ? Optional.empty()
                : valid.stream()
                        .filter(cell -> WrittenFigure.isOne(cell)
                                && WrittenFigure.parse(cell).equals(WrittenFigure.parse(text)))
                        .findFirst();
        if (sameFigure.isPresent()) {
            names.diagnostics.add(
                    other.at(),
                    Text.quoted(text) + " is compared as text, and the table writes it otherwise",
                    "Write \"" + sameFigure.get() + "\".");
        } else if (valid != null) {
            names.diagnostics.among(
                    other.at(), text, valid, "a value of " + read.field().word() + " in " + list);
        }
    }

    /** Null where the text may well be right. */
    private @Nullable Collection<String> valuesOf(Value.Read read, String text) {
        if (read.type() != Type.CELL) {
            return read.field().valuesIn(list);
        }
        FactPattern pattern = patterns.get(read.pattern());
        Set<String> values = new TreeSet<>();
        for (ParameterSpec parameter : pattern.parametersIn(list)) {
            values.addAll(
                    parameter.isNumber()
                            ? List.of(WrittenFigure.isOne(text) ? text : "a number")
                            : parameter.choices());
        }
        Value column = read.column();
        for (RuleTable table : tablesOf(list, pattern)) {
            String name = column == null ? table.columns().get(0) : column.fixedText();
            if (name != null && table.has(name)) {
                values.addAll(table.valuesOf(name));
            }
        }
        return values.isEmpty() ? null : values;
    }
}
