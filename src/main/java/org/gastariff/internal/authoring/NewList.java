package org.gastariff.internal.authoring;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.drl.Backend;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.Point;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.scenarios.Scenario;
import org.gastariff.internal.scenarios.ScenarioFile;
import org.gastariff.internal.scenarios.Trial;
import org.jspecify.annotations.Nullable;

/**
 * The files that start a new list.
 *
 * @param scenarios by their names in the list's fixtures folder
 * @param leftBehind the model's scenarios that do not hold on the new dates, and were not copied
 */
public record NewList(ListFiles files, SortedMap<String, String> scenarios, List<String> leftBehind) {
    private static final Pattern ID =
            Pattern.compile("([a-z0-9]+(?:-[a-z0-9]+)*?)-(19[7-9]\\d|2[01]\\d\\d)(-[a-z0-9]+)*");
    private static final Pattern DATE = Pattern.compile("\\b(\\d{4})(-\\d\\d)\\b");
    private static final String SKELETON = "/org/gastariff/skeleton/";

    /** Without a model, the operator's latest list is taken, and for a new operator a small skeleton. */
    public static NewList of(
            String id, @Nullable String like, Engine engine, Map<String, String> fixtures, Backend backend) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            throw new BadValue(
                    Text.quoted(id) + " is not an id for a list",
                    "Write the operator and the first year, such as my-operator-2027.");
        }
        String operator = parts.group(1);
        int year = Integer.parseInt(parts.group(2));
        Optional<PriceList> model = like != null
                ? Optional.of(engine.catalog().list(like))
                : engine.catalog().lists().stream()
                        .filter(list -> list.operator().equals(operator))
                        .max(Comparator.comparing(list -> list.validity().first()));
        if (model.isEmpty()) {
            return skeleton(id, operator, year);
        }
        ListFiles files = copyOf(model.get(), id, operator, year);
        Engine alone = Engine.of(List.of(files), backend);
        List<Fault> conflicts = Catalog.conflictsAmong(
                Stream.concat(engine.catalog().lists().stream(), alone.catalog().lists().stream())
                        .toList());
        if (!conflicts.isEmpty()) {
            throw new BadValue(
                    conflicts.get(0).cause(),
                    "For a change within a year, copy the folder of " + model.get()
                            + " yourself, and set valid-to in one list and valid-from in the other.");
        }
        var made = new NewList(files, new TreeMap<>(), new ArrayList<>());
        fixtures.forEach((path, text) -> made.carryOver(path, text, model.get(), year, alone));
        if (made.scenarios.isEmpty()) {
            made.scenarios.put(
                    "start.yaml",
                    ScenarioFile.opening(id)
                            + "  - name: Work this amount out from the price list\n    bookings:\n      - "
                            + firstBooking(alone.catalog().list(id))
                            + "\n    expect:\n      lines:\n        - {amount: 0.00}\n");
        }
        return made;
    }

    private static String firstBooking(PriceList list) {
        Point point = list.points().all().get(0);
        return "{point: \"" + point.id() + "\", direction: " + point.direction() + ", start: "
                + list.validity().first() + ", end: " + list.validity().first() + ", capacity: 100000}";
    }

    private static ListFiles copyOf(PriceList model, String id, String operator, int year) {
        LocalDate first = model.validity().first().withYear(year);
        String descriptor = model.files()
                .text(ListFiles.DESCRIPTOR)
                .replaceFirst(
                        "(?m)^title:.*(\\n[ \\t]+.*)*",
                        "title: Copied from " + model.id() + ", and not yet checked against the new list")
                .replaceFirst("(?m)^operator:.*", "operator: " + operator)
                .replaceFirst("(?m)^valid-from:.*", "valid-from: " + first)
                .replaceFirst(
                        "(?m)^valid-to:.*", "valid-to: " + first.plusYears(1).minusDays(1));
        if (!operator.equals(model.operator())) {
            descriptor = descriptor.replaceFirst("(?m)^operator-aliases:.*(\\n[ \\t]+.*)*\\n", "");
        }
        return new ListFiles(
                id, model.files().with(ListFiles.DESCRIPTOR, descriptor).texts());
    }

    /** The amounts stay those of the old list, so each figure that the author changes makes a scenario fail. */
    private void carryOver(String path, String text, PriceList model, int year, Engine engine) {
        if (!Yaml.parse(path, text).textOf("list", "").equals(model.id())) {
            return;
        }
        int years = year - model.validity().first().getYear();
        String moved = DATE.matcher(text)
                .replaceAll(date -> (Integer.parseInt(date.group(1)) + years) + date.group(2))
                .replaceFirst("(?m)^list:.*", "list: " + files.id());
        List<Scenario> all = ScenarioFile.read(path, moved, engine.catalog());
        List<String> lines = new ArrayList<>(moved.lines().toList());
        int end = lines.size();
        boolean any = false;
        for (int i = all.size() - 1; i >= 0; i--) {
            int start = (int) all.get(i).place().row() - 1;
            if (Trial.of(engine, all.get(i)).passed()) {
                any = true;
            } else {
                lines.subList(start, end).clear();
                leftBehind.add(0, all.get(i).name());
            }
            end = start;
        }
        if (any) {
            scenarios.put(path.replaceFirst("^[^/]*/", "").replace('/', '-'), String.join("\n", lines) + "\n");
        }
    }

    private static NewList skeleton(String id, String operator, int year) {
        Function<String, String> filled = name -> Text.resource(SKELETON + name)
                .replace("LIST_ID", id)
                .replace("OPERATOR_ID", operator)
                .replace("YEAR", Integer.toString(year));
        var texts = new TreeMap<String, String>();
        Stream.of(ListFiles.DESCRIPTOR, ListFiles.POINTS, "1-capacity.drl")
                .forEach(name -> texts.put(name, filled.apply(name)));
        return new NewList(
                new ListFiles(id, texts), new TreeMap<>(Map.of("start.yaml", filled.apply("start.yaml"))), List.of());
    }
}
