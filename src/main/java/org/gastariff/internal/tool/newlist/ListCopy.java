package org.gastariff.internal.tool.newlist;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.lists.EventSpec;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListId;
import org.gastariff.internal.lists.ListKey;
import org.gastariff.internal.lists.Narrowing;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.scenarios.Scenario;
import org.gastariff.internal.tool.scenarios.ScenarioEdit;
import org.gastariff.internal.tool.scenarios.ScenarioFile;
import org.gastariff.internal.tool.scenarios.ScenarioRun;
import org.jspecify.annotations.Nullable;

/** Moves a list and its scenarios to other days. The amounts stay, so each figure that is changed makes a scenario fail. */
final class ListCopy {
    private static final Pattern DATE = Pattern.compile("\\b(\\d{4})(-\\d\\d)\\b");

    private static final Pattern PERIOD_KEY = Pattern.compile("[\"']?period[\"']?\\s*:\\s*\\z");

    private ListCopy() {}

    static ListFiles of(PriceList model, ListId id, @Nullable LocalDate from) {
        LocalDate first = from != null ? from : model.validity().first().withYear(id.year());
        boolean takesOver = from != null && model.validity().contains(from);
        ListFiles files = new ListFiles(id.text(), model.files().texts())
                .with(ListFiles.DESCRIPTOR, withUnitsOfEvents(model))
                .setting("title", "Copied from " + model.id());
        return withOperator(files, model, id)
                .without(ListKey.GIVES_WAY)
                .setting("valid-from", first.toString())
                .setting(
                        "valid-to",
                        (takesOver
                                        ? model.validity().last()
                                        : first.plusYears(1).minusDays(1))
                                .toString())
                .unchecked();
    }

    /** Of a list for several operators, an id that names one of them takes that one's points alone. */
    private static ListFiles withOperator(ListFiles files, PriceList model, ListId id) {
        boolean same = model.head().binds(id.operator());
        if (files.namesOperators()) {
            return same ? Narrowing.to(files, List.of(model.seller(id.operator()))) : files;
        }
        ListFiles named = files.setting(
                        "operator-name",
                        Yaml.scalarOf(same ? model.seller(id.operator()).name() : id.operator()))
                .setting("operator", id.operator());
        return same ? named : named.setting("operator-aliases", "[]");
    }

    /** Each event that lacks the key gets it, before its period. */
    private static String withUnitsOfEvents(PriceList model) {
        String text = model.files().text(ListFiles.DESCRIPTOR);
        // From the end, so that the positions hold. Events that share an anchor share one.
        SortedMap<Integer, String> keys = new TreeMap<>(Comparator.reverseOrder());
        Yaml.parse(model.descriptor().file(), text)
                .entriesOf(ListKey.EVENTS.word())
                .forEach((kind, entry) -> {
                    EventSpec event = requireNonNull(model.events().get(kind));
                    Matcher period = PERIOD_KEY
                            .matcher(text)
                            .region(
                                    entry.startIn(text),
                                    Math.max(
                                            entry.startIn(text),
                                            entry.get("period").startIn(text)));
                    if (!event.unitStated() && period.find()) {
                        String indent = " ".repeat(period.start() - text.lastIndexOf('\n', period.start()) - 1);
                        keys.put(
                                period.start(),
                                "unit: " + Yaml.scalarOf(event.unitToState(model.unit()))
                                        + (entry.isInBrackets() ? ", " : "\n" + indent));
                    }
                });
        var stated = new StringBuilder(text);
        keys.forEach(stated::insert);
        return stated.toString();
    }

    /** Those that hold on the new days, by path. */
    static Map<String, String> scenariosOf(
            PriceList model, ListFiles copy, Map<String, String> fixtures, Backend backend, Notices notices) {
        Engine alone = Engine.of(List.of(copy), backend);
        PriceList list = alone.catalog().list(copy.id());
        int years = (int) ChronoUnit.YEARS.between(
                model.validity().last(), list.validity().last().plusMonths(6));
        if (hasLeapDay(list) != hasLeapDay(model)) {
            notices.add(
                    NoticeKind.NEW_LIST,
                    "only " + (hasLeapDay(list) ? list : model)
                            + " has a 29 February. Check every rule that counts a year as a fixed number of days or hours");
        }
        Map<String, String> copied = new TreeMap<>();
        ofList(model.id(), fixtures).forEach((path, text) -> {
            String moved = DATE.matcher(text)
                    .replaceAll(date -> (Integer.parseInt(date.group(1)) + years) + date.group(2))
                    .replaceAll("(?m)(^list: *|price_list: *|assume: *\\[?)[\"']?[\\w-]+[\"']?", "$1" + copy.id());
            List<String> lines = new ArrayList<>(moved.lines().toList());
            List<Scenario> all = ScenarioFile.read(path, moved, alone.catalog());
            int end = lines.size();
            for (int i = all.size() - 1; i >= 0; i--) {
                int start = (int) all.get(i).place().row() - 1;
                if (!ScenarioRun.of(alone, all.get(i)).passed()) {
                    lines.subList(start, end).clear();
                    notices.add(
                            NoticeKind.NEW_LIST,
                            "not copied, as it does not hold on the new dates: "
                                    + all.get(i).name());
                }
                end = start;
            }
            if (lines.size() > end) {
                copied.put(
                        copy.pathOf(path.replaceFirst("^[^/]*/", "").replace('/', '-')),
                        new ScenarioEdit(path, String.join("\n", lines) + "\n")
                                .carryOver()
                                .result());
            }
        });
        return copied.isEmpty()
                ? Map.of(copy.pathOf("start.yaml"), ScenarioFile.opening(list.id()) + ScenarioFile.firstFor(list))
                : copied;
    }

    private static boolean hasLeapDay(PriceList list) {
        return list.validity().each().stream()
                .anyMatch(day -> MonthDay.from(day).equals(MonthDay.of(2, 29)));
    }

    private static Map<String, String> ofList(String id, Map<String, String> fixtures) {
        var own = new TreeMap<>(fixtures);
        own.entrySet().removeIf(file -> !ScenarioFile.isAbout(id, file.getKey(), file.getValue()));
        return own;
    }

    /** The scenario files of a list that has been ended, in which those on its lost days now assume it. */
    static Map<String, String> keptOn(ListFiles ended, Map<String, String> fixtures, Backend backend) {
        Engine alone = Engine.of(List.of(ended), backend);
        Map<String, String> changed = new TreeMap<>();
        ofList(ended.id(), fixtures).forEach((path, text) -> {
            List<String> lines = new ArrayList<>(text.lines().toList());
            for (Scenario scenario : ScenarioFile.read(path, text, alone.catalog())) {
                int row = (int) scenario.place().row() - 1;
                if (scenario.options().assumed().isEmpty()
                        && !ScenarioRun.of(alone, scenario).passed()) {
                    lines.set(
                            row,
                            lines.get(row)
                                    .replaceFirst("^( *)-( +)(?=\\w)", "$1-$2assume: [" + ended.id() + "]\n$1 $2"));
                }
            }
            changed.put(path, String.join("\n", lines) + "\n");
        });
        return changed;
    }
}
