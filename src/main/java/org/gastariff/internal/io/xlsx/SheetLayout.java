package org.gastariff.internal.io.xlsx;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** What must be known of a sheet before its rows are read; merged cells are listed only after them. */
final class SheetLayout {
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

    /** For each row on which cells merged downwards begin, their last row by column. */
    final Map<Long, Map<Integer, Long>> merged = new HashMap<>();

    long hiddenRows;
    long firstHiddenRow;
    boolean hasHiddenColumns;
    boolean hasFormulas;

    void read(Xml xml) throws XMLStreamException {
        long row = 0;
        boolean hidden = false;
        for (String element = xml.nextWithin(""); element != null; element = xml.nextWithin("")) {
            switch (element) {
                case "row" -> {
                    row = xml.attribute("r").isEmpty() ? row + 1 : Long.parseLong(xml.attribute("r"));
                    hidden = xml.isSet("hidden");
                }
                case "v", "is" -> {
                    firstHiddenRow = hidden && hiddenRows == 0 ? row : firstHiddenRow;
                    hiddenRows += hidden ? 1 : 0;
                    hidden = false;
                }
                case "col" -> hasHiddenColumns |= xml.isSet("hidden");
                case "f" -> hasFormulas = true;
                case "mergeCell" -> addMerged(RANGE.matcher(xml.attribute("ref")));
                default -> {}
            }
        }
    }

    private void addMerged(Matcher range) {
        if (range.matches() && !range.group(2).equals(range.group(3))) {
            merged.computeIfAbsent(Long.parseLong(range.group(2)), row -> new HashMap<>())
                    .put(columnOf(range.group(1)), Long.parseLong(range.group(3)));
        }
    }

    /** From 0, of a reference such as B7. */
    static int columnOf(String reference) {
        int column = 0;
        for (int at = 0;
                at < Math.min(reference.length(), 4) && reference.charAt(at) >= 'A' && reference.charAt(at) <= 'Z';
                at++) {
            column = column * 26 + reference.charAt(at) - 'A' + 1;
        }
        return column - 1;
    }
}
