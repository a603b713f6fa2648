package org.gastariff.internal.app.workbench;

import static org.gastariff.internal.language.Suggestion.allOf;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.language.Suggestion;
import org.gastariff.internal.language.Suggestions;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.scenarios.ScenarioFile;

/** What the editor offers at the cursor, in a rule or in a scenario. */
final class Completions {
    /** A key whose value is being typed, alone or in a list. */
    private static final Pattern VALUE = Pattern.compile("([\\w-]+): +(?:\\[(?:[^\\]]*, *)?)?(\"?)([^,:{}\\[\\]\"]*)$");

    private static final Pattern KEY = Pattern.compile("(?:^ *(?:- +)?|\\{(?:[^}]*,)? *)([\\w-]*)$");

    private Completions() {}

    /** The text is that of the file up to the cursor. Nothing is offered while list.yaml cannot be read. */
    static Answer offered(SortedMap<String, String> drafted, String path, String text) {
        try {
            Optional<PriceList> list = Stream.of(path.split("/", -1))
                    .skip(1)
                    .findFirst()
                    .flatMap(id -> Workspace.listIn(drafted, id))
                    .map(Descriptor::read);
            if (list.isPresent() && path.startsWith(Folders.FIXTURES)) {
                return inScenario(list.get(), text);
            }
            if (list.isPresent() && Text.folded(path).endsWith(".drl")) {
                var suggestions = new Suggestions(list.get(), text);
                return offering(suggestions.prefix(), suggestions.all());
            }
        } catch (RuleException broken) {
            // The feedback beside the editor says why.
        }
        return offering("", List.of());
    }

    private static Answer offering(String prefix, List<Suggestion> offers) {
        return Answer.json(Json.object("prefix", prefix, "offers", offers));
    }

    private static Answer inScenario(PriceList list, String text) {
        List<String> lines = List.of(text.split("\n", -1));
        String line = lines.get(lines.size() - 1);
        Matcher value = VALUE.matcher(line);
        Matcher key = KEY.matcher(line);
        if (line.contains("#")) {
            return offering("", List.of());
        }
        if (value.find()) {
            return offering(
                    value.group(3),
                    valuesOf(value.group(1), list).stream()
                            .map(each -> value.group(2).isEmpty()
                                    ? new Suggestion(
                                            each.caption(), Yaml.scalarOf(each.value()), each.meta(), each.about())
                                    : each)
                            .toList());
        }
        if (!key.find()) {
            return offering("", List.of());
        }
        String parent = parentOf(lines);
        return offering(
                key.group(1),
                allOf(parent.equals("set") ? list.parameters().keySet() : ScenarioFile.keysUnder(parent), "key"));
    }

    /** The key under which the last line stands. */
    private static String parentOf(List<String> lines) {
        String last = lines.get(lines.size() - 1);
        Matcher own = Pattern.compile(" *([\\w-]+): *[{\\[].*").matcher(last);
        if (own.matches()) {
            return own.group(1);
        }
        int indent = indentOf(last);
        for (int i = lines.size() - 2; i >= 0; i--) {
            String above = lines.get(i).replaceFirst(" *#.*", "");
            if (above.endsWith(":") && indentOf(above) < indent) {
                return above.substring(indentOf(above), above.length() - 1);
            }
            indent = above.isBlank() ? indent : Math.min(indent, indentOf(above));
        }
        return "";
    }

    private static int indentOf(String line) {
        return line.length() - line.replaceFirst("^[ -]*", "").length();
    }

    private static List<Suggestion> valuesOf(String key, PriceList list) {
        return switch (key) {
            case "point" -> Suggestion.pointsOf(list);
            case "direction" -> allOf(Point.DIRECTIONS, key);
            case "capacity_type" -> allOf(list.capacityTypes(), key);
            case "product" -> allOf(list.products().stream().map(Product::word).toList(), key);
            case "options" -> allOf(list.options(), key);
            case "operator" -> allOf(list.operators(), key);
            case "kind" -> allOf(list.events().keySet(), key);
            case "charge" ->
                allOf(
                        list.calculations().values().stream()
                                .filter(CalculationSpec::isCharge)
                                .map(CalculationSpec::name)
                                .toList(),
                        key);
            case "fires", "silent" -> allOf(list.clauses(), "clause");
            default -> List.of();
        };
    }
}
