package org.gastariff.internal.lists;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.csv.PlainTable;
import org.gastariff.internal.io.notation.Numbers;

/** Turns a column of a list's table, as a spreadsheet in any locale saves it, into the form that rules write. */
final class SavedFigures {
    private static final Pattern FIGURE = Pattern.compile("(\\(?[-\u2212]?\\d[\\d.,' ]*?(?:E[+-]\\d+)?\\)?)( ?%)?");
    private static final Pattern PLAIN = Pattern.compile("-?\\d+(?:\\.\\d+)?(?: ?%)?");
    private static final Pattern MAYBE_GROUPED = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern TIME = Pattern.compile("(\\d?\\d):(\\d\\d)(?::00)?");

    private SavedFigures() {}

    static List<String> inStandardForm(PlainTable table, int index) {
        List<String> cells = table.column(index);
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.stream().allMatch(cell -> TIME.matcher(cell).matches())) {
            return cells.stream()
                    .map(cell -> TIME.matcher(cell)
                            .replaceFirst(time -> (time.group(1).length() < 2 ? "0" : "") + "$1:$2"))
                    .toList();
        }
        // Between other delimiters a comma may well be part of a text.
        if (table.delimiter() != ';'
                && !filled.stream().allMatch(cell -> FIGURE.matcher(cell).matches())) {
            return cells;
        }
        Set<Character> marks = filled.stream()
                .flatMap(cell -> Stream.ofNullable(Numbers.onlyMarkOf(digitsOf(cell))))
                .collect(toSet());
        boolean grouped = filled.stream().anyMatch(cell -> digitsOf(cell).matches(".*\\.\\d{3}[.,].*"));
        List<String> standard = new ArrayList<>();
        for (String cell : cells) {
            try {
                standard.add(figureOf(cell, table.delimiter() == ';', marks, grouped));
            } catch (BadValue problem) {
                throw new RuleException(problem.at(new Place(
                        table.name(),
                        table.rowNumbers().get(standard.size()),
                        table.headings().get(index))));
            }
        }
        return standard;
    }

    private static String digitsOf(String cell) {
        Matcher figure = FIGURE.matcher(cell);
        return figure.matches() ? figure.group(1) : "";
    }

    private static String figureOf(String cell, boolean semicolons, Set<Character> marks, boolean grouped) {
        String digits = digitsOf(cell);
        boolean doubtful = MAYBE_GROUPED.matcher(cell).matches();
        if (digits.isEmpty() || (PLAIN.matcher(cell).matches() && !(semicolons && doubtful))) {
            return cell;
        }
        Character own = Numbers.onlyMarkOf(digits);
        char mark = own != null
                ? own
                : doubtful ? markOf(cell, semicolons, marks, grouped) : digits.contains(",") ? ',' : '.';
        String standard = Numbers.inStandardForm(digits, mark);
        if (standard == null || (mark == ',' && digits.indexOf(',') < 0 && !grouped)) {
            return cell;
        }
        return (standard.contains("E") ? Numbers.standard(standard).toPlainString() : standard)
                + cell.substring(digits.length());
    }

    /** For a figure such as 1.500. A point is taken for a thousands separator only in a column that shows one. */
    private static char markOf(String cell, boolean semicolons, Set<Character> marks, boolean grouped) {
        boolean comma = cell.contains(",");
        if (semicolons && (comma ? !marks.contains('.') : grouped && marks.equals(Set.of(',')))) {
            return ',';
        }
        if (marks.size() == 1 && (comma ? !semicolons : marks.contains('.'))) {
            return marks.iterator().next();
        }
        if (semicolons && comma) {
            return ',';
        }
        throw new BadValue(
                Text.quoted(cell) + " is ambiguous" + (semicolons ? " between semicolons" : ""),
                "Write it with a decimal " + (semicolons ? "comma" : "point") + " and no thousands separator.");
    }
}
