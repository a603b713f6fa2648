package org.gastariff.internal.tool.scenarios;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Yaml;

/** Writes amounts and their origins into a scenario file. Comments and layout stay. */
public final class ScenarioEdit {
    private record Replacement(int to, String text) {}

    /** An expected amount, with the sum in its comment, which may be empty or out of date. */
    public record Item(String scenario, Yaml node, Expectation.Amount expected, String sum) {}

    private final String text;
    private final List<Yaml> scenarios;

    /** From the end, so that the positions hold. */
    private final SortedMap<Integer, Replacement> replacements = new TreeMap<>(Comparator.reverseOrder());

    public ScenarioEdit(String path, String text) {
        this.text = text;
        this.scenarios = Yaml.parse(path, text).get("scenarios").items();
    }

    public List<Item> items() {
        List<Item> items = new ArrayList<>();
        for (Yaml scenario : scenarios) {
            for (Yaml line : scenario.find("expect")
                    .map(expect -> expect.itemsOf("lines"))
                    .orElse(List.of())) {
                items.add(new Item(
                        scenario.get("name").text(),
                        line,
                        ScenarioFile.amount(line, text),
                        HandSum.opening(line.get("amount").commentIn(text))));
            }
        }
        return items;
    }

    /** For a copy of the list. What was not worked out keeps its origin. */
    public ScenarioEdit carryOver() {
        items().stream()
                .filter(item -> item.expected.origin() == Provenance.WORKED_OUT)
                .forEach(item -> mark(item, Provenance.CARRIED_OVER));
        return this;
    }

    /** Records the author's sum, or plain number, if it gives the amount. Throws BadValue if not. */
    public void workOut(Item item, String sum) {
        BigDecimal given = HandSum.amountOf(sum);
        if (given.compareTo(item.expected.amount()) != 0) {
            throw new BadValue(
                    "this gives " + given + ", which is not the scenario's amount",
                    "Check the sum, and then the rules.");
        }
        if (HandSum.isOne(sum)) {
            Yaml amount = item.node.get("amount");
            int end = endOfLine(amount.endIn(text));
            String comment = amount.commentIn(text);
            int start = comment.isEmpty() ? end : text.lastIndexOf(comment, end - comment.length());
            String written = comment.isEmpty() ? "  # " + sum : item.sum.isEmpty() ? sum + "; " : sum;
            replacements.put(start, new Replacement(start + item.sum.length(), written));
        }
        mark(item, Provenance.WORKED_OUT);
    }

    private void mark(Item item, Provenance origin) {
        List<String> replaced = new ArrayList<>(Provenance.MARKS);
        replaced.removeIf(key -> item.expected.mayBeGone() && key.equals(Provenance.ACCEPTED.mark()));
        set(item.node, item.expected.amount(), origin, replaced);
    }

    void accept(Outcome.Result result) {
        Yaml lines = linesOf(result.scenario());
        if (lines.place().row() < result.scenario().place().row()) {
            throw lines.refusal(
                    "two scenarios share these lines, so they cannot be accepted", "Write them out in each.");
        }
        if (result.index() < 0) {
            add(result, lines);
        } else {
            set(lines.items().get(result.index()), result.actual(), Provenance.ACCEPTED, Provenance.MARKS);
        }
    }

    public String result() {
        var edited = new StringBuilder(text);
        replacements.forEach((from, replacement) -> edited.replace(from, replacement.to, replacement.text));
        return edited.toString();
    }

    private Yaml linesOf(Scenario scenario) {
        return scenarios.get(scenario.position()).get("expect").get("lines");
    }

    private void set(Yaml item, BigDecimal amount, Provenance origin, List<String> replaced) {
        String figure = amount.toPlainString();
        String mark = origin.mark() + ": " + figure;
        int end = item.get("amount").endIn(text);
        replacements.put(item.get("amount").startIn(text), new Replacement(end, figure));
        Optional<String> earlier = Stream.concat(Stream.of(origin.mark()), replaced.stream())
                .filter(item.entries()::containsKey)
                .findFirst();
        if (earlier.isPresent()) {
            replacements.put(
                    item.key(earlier.get()).startIn(text),
                    new Replacement(item.get(earlier.get()).endIn(text), mark));
        } else if (item.isInBrackets()) {
            replacements.put(end, new Replacement(end, ", " + mark));
        } else {
            insert(endOfLine(end), "\n" + indentOf(item.startIn(text)) + mark);
        }
    }

    private void insert(int at, String addition) {
        replacements.merge(
                at,
                new Replacement(at, addition),
                (first, next) -> first.equals(next) ? first : new Replacement(first.to, first.text + next.text));
    }

    private int endOfLine(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    /** Before the first item, where no comment can be in the way. */
    private void add(Outcome.Result result, Yaml lines) {
        Map<String, String> cells = new LinkedHashMap<>(result.expected().selector());
        cells.put("amount", result.actual().toPlainString());
        cells.put(Provenance.ACCEPTED.mark(), result.actual().toPlainString());
        int start = lines.startIn(text);
        boolean inBrackets = text.startsWith("[", start);
        if (!inBrackets && !text.startsWith("-", start)) {
            throw lines.refusal(
                    "a line cannot be added here", "Write 'lines' as a list, with a dash before each item.");
        }
        insert(
                inBrackets ? start + 1 : start,
                inBrackets ? Yaml.mapOf(cells) + ", " : "- " + Yaml.mapOf(cells) + "\n" + indentOf(start));
    }

    private String indentOf(int offset) {
        return " ".repeat(offset - text.lastIndexOf('\n', offset - 1) - 1);
    }
}
