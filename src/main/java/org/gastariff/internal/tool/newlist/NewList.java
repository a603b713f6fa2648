package org.gastariff.internal.tool.newlist;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.lists.Catalog;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.ListId;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.drools.Backend;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.tool.entsog.TariffImport;
import org.gastariff.result.Notice;
import org.jspecify.annotations.Nullable;

/**
 * The files that start a new list: a copy, an import or a skeleton.
 *
 * @param rules by path in the rules folder; those of a predecessor that is ended are among them
 * @param scenarios by path in the fixtures folder
 * @param made the ids of the new lists
 */
public record NewList(
        SortedMap<String, String> rules, SortedMap<String, String> scenarios, List<String> made, List<Notice> notices) {
    private static final String SKELETON = "/org/gastariff/skeleton/";

    /**
     * What is asked for. Without a model or an export, the operator's list before it is copied, if it has one.
     *
     * @param title of the first new list, or empty for the usual one
     * @param like a list's id, or empty
     * @param from its first day, where that is not the usual one
     */
    public record Request(
            ListId id,
            String title,
            String like,
            boolean empty,
            TariffImport.@Nullable Export export,
            @Nullable LocalDate from) {}

    /** {@code fixtures} has the text of every scenario file, by path. */
    public static NewList of(Request request, Engine engine, Map<String, String> fixtures) throws IOException {
        Backend backend = engine.backend();
        var notices = new Notices();
        var result = new NewList(new TreeMap<>(), new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
        List<ListFiles> lists = new ArrayList<>();
        TariffImport.Export export = request.export;
        PriceList model = export == null ? modelFor(request, engine.catalog()) : null;
        if (export != null) {
            for (TariffImport.Made one :
                    new TariffImport(request.id, export, request.from, engine.catalog(), notices).lists()) {
                lists.add(one.files());
                result.scenarios.put(one.files().id() + "/tariffs.yaml", one.scenarios());
            }
        } else if (model != null) {
            lists.add(ListCopy.of(model, request.id, request.from));
            notices.add(NoticeKind.NEW_LIST, request.id.text() + " is a copy of " + model + ", with all its figures");
            result.scenarios.putAll(ListCopy.scenariosOf(model, lists.get(0), fixtures, backend, notices));
        } else {
            lists.add(result.skeleton(request));
        }
        if (!request.title.isEmpty()) {
            lists.set(0, lists.get(0).setting("title", Yaml.scalarOf(request.title)));
        }
        for (ListFiles files : lists) {
            if (engine.catalog().lists().stream().anyMatch(list -> list.id().equals(files.id()))) {
                throw new BadValue(
                        "the list " + files.id() + " exists already",
                        "Choose another id, such as " + files.id() + "-july.");
            }
            result.made.add(files.id());
            result.add(files);
        }
        result.makeRoom(
                lists.stream().map(Descriptor::read).toList(),
                request.from != null,
                engine,
                fixtures,
                backend,
                notices);
        result.notices.addAll(notices.toList());
        return result;
    }

    private void add(ListFiles files) {
        files.texts().forEach((name, text) -> rules.put(files.pathOf(name), text));
    }

    private static @Nullable PriceList modelFor(Request request, Catalog catalog) {
        LocalDate from = request.from;
        if (from != null
                && from.getYear() != request.id.year()
                && catalog.lists().stream()
                        .noneMatch(list ->
                                request.id.continues(list) && list.validity().contains(from))) {
            throw new BadValue("the first day " + from + " is not in " + request.id.year() + ", the year of the id");
        }
        return !request.like.isEmpty()
                ? catalog.list(request.like)
                : catalog.lists().stream()
                        .filter(list -> !request.empty && request.id.continues(list))
                        .max(Comparator.comparing((PriceList list) ->
                                        from != null && list.validity().contains(from))
                                .thenComparing(list -> list.validity().first().getYear() <= request.id.year())
                                .thenComparing(list -> list.validity().first()))
                        .orElse(null);
    }

    /** A list that starts on a stated day ends the one that is in force then. */
    private void makeRoom(
            List<PriceList> added,
            boolean mayEnd,
            Engine engine,
            Map<String, String> fixtures,
            Backend backend,
            Notices said) {
        PriceList first = added.get(0);
        LocalDate day = first.validity().first();
        List<PriceList> all = new ArrayList<>();
        for (PriceList list : engine.catalog().lists()) {
            if (mayEnd
                    && first.operators().containsAll(list.operators())
                    && list.validity().contains(day)
                    && list.validity().first().isBefore(day)) {
                ListFiles ended =
                        list.files().setting("valid-to", day.minusDays(1).toString());
                add(ended);
                all.add(Descriptor.read(ended));
                scenarios.putAll(ListCopy.keptOn(ended, fixtures, backend));
                said.add(
                        NoticeKind.NEW_LIST,
                        list + " now ends on " + day.minusDays(1) + ". Its scenarios on later days assume it");
            } else {
                all.add(list);
            }
        }
        all.addAll(added);
        List<Fault> conflicts = Catalog.conflictsAmong(all);
        if (!conflicts.isEmpty()) {
            Fault conflict = conflicts.get(0);
            throw mayEnd
                    ? new BadValue(conflict.cause(), conflict.fix())
                    : new BadValue(
                            conflict.cause(),
                            "For a change within a year, give its first day, which ends the list before it.",
                            Setting.VALID_FROM.hint());
        }
    }

    private ListFiles skeleton(Request request) {
        ListId id = request.id;
        LocalDate first = requireNonNullElse(request.from, LocalDate.of(id.year(), 1, 1));
        Function<String, String> filled = name -> Text.resource(SKELETON + name)
                .replace("LIST_ID", id.text())
                .replace("OPERATOR_ID", id.operator())
                .replace("FIRST_DAY", first.toString())
                .replace("TENTH_DAY", first.plusDays(9).toString())
                .replace("LAST_DAY", first.plusYears(1).minusDays(1).toString());
        var texts = new TreeMap<String, String>();
        Stream.of(ListFiles.DESCRIPTOR, ListFiles.POINTS, "1-capacity.drl")
                .forEach(name -> texts.put(name, filled.apply(name)));
        scenarios.put(id.text() + "/start.yaml", filled.apply("start.yaml"));
        return new ListFiles(id.text(), texts).unchecked();
    }
}
