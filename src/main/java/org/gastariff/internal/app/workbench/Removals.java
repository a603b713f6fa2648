package org.gastariff.internal.app.workbench;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleEdits;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListKey;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.scenarios.ScenarioFile;

/** What the page's buttons take out of the draft, or rename: files, clauses, scenarios and marks. */
final class Removals {
    private final Workspace work;

    Removals(Workspace work) {
        this.work = work;
    }

    private String text(String path) {
        String text = work.question().drafted().get(path);
        if (text == null) {
            throw new BadValue("there is no file " + Text.quoted(path));
        }
        return text;
    }

    private String pathUnless(String... fixedNames) {
        String path = work.field("path");
        text(path);
        if (path.startsWith(Folders.RULES) && List.of(fixedNames).contains(nameOf(path))) {
            throw new BadValue("the list needs " + nameOf(path) + " under that name");
        }
        return path;
    }

    private static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String stemOf(String name) {
        return name.substring(0, name.lastIndexOf('.'));
    }

    Answer file() {
        return Answer.json(Map.of()).moving(Map.of(pathUnless(ListFiles.DESCRIPTOR, ListFiles.POINTS), Answer.NOWHERE));
    }

    /** Rules that name a table follow it. */
    Answer renamed() {
        String from = pathUnless(ListFiles.DESCRIPTOR, ListFiles.POINTS, ListFiles.ALIASES);
        String old = nameOf(from);
        String extension = old.substring(stemOf(old).length());
        String name = Additions.fileName(work.field("name"), extension);
        String to = from.substring(0, from.length() - old.length()) + name;
        work.requireNew(to);
        Map<String, String> writes = extension.equalsIgnoreCase(".csv")
                ? work.writesOf(RuleEdits.withTableRenamed(work.files(), stemOf(old), stemOf(name)))
                : Map.of();
        return Answer.writing(writes, Json.object("path", to, "followed", writes.size()))
                .moving(Map.of(from, to));
    }

    /** The one that starts at a line of a file, if it still has the name that the page showed. */
    Answer scenario() {
        String path = work.field("path");
        String text = text(path);
        Yaml scenarios = Yaml.parse(path, text).get("scenarios");
        Yaml item = scenarios.items().stream()
                .filter(each -> Long.toString(each.place().row()).equals(work.field("line"))
                        && each.textOf("name", "").equals(work.field("name")))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(Refusal.CONFLICT, path + " has been changed in another tab or program."));
        return Answer.writing(Map.of(path, scenarios.without(item, text)), Map.of());
    }

    /** With the field {@code preview}, it only says what would go. */
    Answer clause() {
        ListFiles files = work.files();
        String clause = work.field("clause");
        ListModel model = ListModel.of(Descriptor.read(files));
        if (!model.list().clauses().containsKey(clause)) {
            throw BadValue.unknown(
                    clause, "a clause of " + files.id(), model.list().clauses().keySet());
        }
        List<String> rules = model.rules().stream()
                .filter(rule -> rule.clause().equals(clause))
                .map(Rule::name)
                .toList();
        List<String> effects = new ArrayList<>(rules.stream()
                .map(name -> "The rule \"" + name + "\" is removed.")
                .toList());
        ListFiles edited = without(RuleEdits.withoutRules(files, rules), ListKey.CLAUSES, clause);
        edited = withoutOrphans(model, edited, effects);
        Map<String, String> moves = new TreeMap<>();
        for (String name : files.texts().keySet()) {
            if (!edited.texts().containsKey(name)) {
                moves.put(Folders.RULES + files.pathOf(name), Answer.NOWHERE);
                effects.add("The file " + name + " serves no other clause, and is deleted.");
            }
        }
        Map<String, String> writes = work.writesOf(edited);
        List<String> names = Stream.concat(Stream.of(clause), rules.stream()).toList();
        scenariosWithout(name -> names.stream().anyMatch(name::equalsIgnoreCase), "fires", "silent")
                .forEach((path, text) -> {
                    writes.put(path, text);
                    effects.add("The scenarios in " + nameOf(path) + " no longer name it. Their amounts stay.");
                });
        Map<String, Object> view = Json.object("effects", effects);
        return work.field("preview").isEmpty() ? Answer.writing(writes, view).moving(moves) : Answer.json(view);
    }

    /** The files that change, by path. */
    private Map<String, String> scenariosWithout(Predicate<String> isGone, String... keys) {
        Map<String, String> changed = new TreeMap<>();
        work.fixtures()
                .forEach((path, text) -> changed.put(
                        Folders.FIXTURES + path,
                        ScenarioFile.withoutMentionOf(isGone, List.of(keys), work.field("list"), path, text)));
        changed.entrySet().removeAll(work.question().drafted().entrySet());
        return changed;
    }

    /** The mark 'unchecked' of the list, and of the readings in the field {@code readings}, whose notices no scenario can then expect. */
    Answer uncheckedMarks() {
        ListFiles edited = work.files().checked();
        List<String> notices = new ArrayList<>();
        for (String id : work.field("readings").lines().toList()) {
            Yaml reading = descriptorOf(edited).get(ListKey.READINGS.word()).get(id);
            if (!reading.isText() && reading.find("unchecked").isPresent()) {
                notices.add(Text.folded(id + " " + reading.textOf("text", "")));
                edited = edited.with(
                        ListFiles.DESCRIPTOR, reading.without("unchecked", edited.text(ListFiles.DESCRIPTOR)));
            }
        }
        Map<String, String> writes = work.writesOf(edited);
        writes.putAll(scenariosWithout(
                piece -> notices.stream().anyMatch(notice -> notice.contains(Text.folded(piece))), "notices"));
        return Answer.writing(writes, Json.object("version", Progress.versionOf(edited)));
    }

    private static Set<String> tablesIn(ListModel model) {
        return model.models().stream()
                .flatMap(rule -> rule.patterns().stream())
                .flatMap(pattern -> pattern.tablesIn(model.list()).stream())
                .map(table -> nameOf(table.path()))
                .collect(toCollection(TreeSet::new));
    }

    /** A parameter or option stays though no rule reads it any more, as input that gives it would else be refused. */
    private static ListFiles withoutOrphans(ListModel before, ListFiles files, List<String> effects) {
        PriceList list = before.list();
        ListModel after = ListModel.of(Descriptor.read(files));
        Set<String> lost = RuleEdits.namesIn(before);
        lost.removeAll(RuleEdits.namesIn(after));
        boolean pricesAnyEvent = after.about(FactType.EVENT).stream()
                .anyMatch(rule -> rule.reads().stream().noneMatch(read -> read.field() == Field.KIND));
        Map<ListKey, String> nouns = new EnumMap<>(
                Map.of(ListKey.CHARGES, "charge", ListKey.VALUES, "working value", ListKey.EVENTS, "event"));
        if (pricesAnyEvent) {
            nouns.remove(ListKey.EVENTS);
            lost.removeAll(list.events().keySet());
        }
        ListFiles edited = files;
        for (Map.Entry<ListKey, String> section : nouns.entrySet()) {
            for (String name :
                    descriptorOf(files).entriesOf(section.getKey().word()).keySet()) {
                if (lost.contains(name)) {
                    edited = withoutOrphan(edited, section.getKey(), name, section.getValue(), effects);
                }
            }
        }
        Set<String> readings = readingsIn(before);
        readings.removeAll(readingsIn(after));
        readings.removeAll(list.general().keySet());
        for (String id : readings) {
            edited = withoutOrphan(edited, ListKey.READINGS, id, "reading", effects);
        }
        Set<String> tables = tablesIn(before);
        tables.removeAll(tablesIn(after));
        var texts = new TreeMap<>(edited.texts());
        texts.keySet().removeAll(tables);
        return new ListFiles(files.id(), texts);
    }

    private static ListFiles withoutOrphan(
            ListFiles files, ListKey section, String name, String noun, List<String> effects) {
        ListFiles edited = without(files, section, name);
        try {
            Descriptor.read(edited);
        } catch (RuleException stillNeeded) {
            effects.add("The " + noun + " " + name + " stays in list.yaml, as another entry there refers to it.");
            return files;
        }
        effects.add("The " + noun + " " + name + " is removed, as no other rule names it.");
        return edited;
    }

    private static Set<String> readingsIn(ListModel model) {
        Set<String> ids = new TreeSet<>();
        model.rules().forEach(rule -> rule.readings().forEach(reading -> ids.add(reading.id())));
        return ids;
    }

    private static Yaml descriptorOf(ListFiles files) {
        return Yaml.parse(files.pathOf(ListFiles.DESCRIPTOR), files.text(ListFiles.DESCRIPTOR));
    }

    private static ListFiles without(ListFiles files, ListKey section, String name) {
        return files.with(
                ListFiles.DESCRIPTOR,
                descriptorOf(files).get(section.word()).without(name, files.text(ListFiles.DESCRIPTOR)));
    }
}
