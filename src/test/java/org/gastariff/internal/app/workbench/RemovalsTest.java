package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.internal.lists.RuleTable;
import org.gastariff.support.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Deleting, renaming, discarding and undoing, on a draft with no server. */
class RemovalsTest extends Scratch {
    private static final String SCENARIOS = "fixtures/toy-2030/toy.yaml";
    private static final String RENAMED = "rules/toy-2030/prices.drl";

    private final Answers answers = new Answers();
    private Folders folders;
    private Draft draft;

    @BeforeEach
    void start() throws IOException {
        copy(TOY, "");
        restart();
    }

    private void restart() throws IOException {
        folders = new Folders(rules(), folder.resolve("fixtures"));
        draft = new Draft(folders);
    }

    private SortedMap<String, String> drafted() throws IOException {
        return draft.over(folders.list().texts());
    }

    private String act(Route route, String... fields) throws IOException {
        Map<String, String> form = new HashMap<>(Map.of("list", "toy-2030"));
        for (int i = 0; i < fields.length; i += 2) {
            form.put(fields[i], fields[i + 1]);
        }
        Answer answer = answers.to(new Question(route, form, folders.list().texts(), drafted(), List.of()));
        draft.apply(answer, drafted(), "test");
        return new String(answer.body(), UTF_8);
    }

    @Test
    void aFileIsRenamedAndDeletedOnlyWhenTheDraftIsSaved() throws IOException {
        String rules = text(TOY_DRL);
        act(Route.RENAME_FILE, "path", TOY_DRL, "name", "prices");
        act(Route.DELETE_FILE, "path", SCENARIOS);
        assertThat(folders.list().texts()).containsKeys(TOY_DRL, SCENARIOS).doesNotContainKey(RENAMED);

        restart();
        draft.save("");

        assertThat(folders.list().texts()).containsEntry(RENAMED, rules).doesNotContainKeys(TOY_DRL, SCENARIOS);
    }

    @Test
    void aFileThatChangedOnDiskIsNotDeletedUnseen() throws IOException {
        act(Route.DELETE_FILE, "path", TOY_DRL);
        edit(TOY_DRL, "90%", "91%");

        assertThatThrownBy(() -> draft.save("")).hasMessageContaining("has changed on disk");
        assertThat(text(TOY_DRL)).contains("91%");
    }

    @Test
    void noFileTakesAnothersNameAndAListKeepsWhatItNeeds() throws IOException {
        file("rules/toy-2030/other.drl", "// other");
        file("rules/toy-2030/rates.csv", "key,price\n");

        assertThat(act(Route.RENAME_FILE, "path", TOY_DRL, "name", "OTHER.drl")).contains("exists already");
        assertThat(act(Route.RENAME_FILE, "path", TOY_DRL, "name", "../x")).contains("cannot name a file");
        assertThat(act(Route.RENAME_FILE, "path", SCENARIOS, "name", "list")).contains("Choose another name");
        assertThat(act(Route.DELETE_FILE, "path", "rules/toy-2030/list.yaml")).contains("the list needs list.yaml");
        assertThat(drafted()).isEqualTo(folders.list().texts());
    }

    @Test
    void discardingARenamedFileBringsBackItsOldName() throws IOException {
        act(Route.RENAME_FILE, "path", TOY_DRL, "name", "first");
        act(Route.RENAME_FILE, "path", "rules/toy-2030/first.drl", "name", "prices");
        draft.put(RENAMED, "// typed", "", "");
        restart();

        draft.discard(RENAMED, "", "");

        assertThat(drafted()).isEqualTo(folders.list().texts());
    }

    @Test
    void discardingLeavesACopiedFileAsItWasCopied() throws IOException {
        act(Route.NEW_LIST, "id", "toy-2031", "like", "toy-2030");
        SortedMap<String, String> copied = drafted();
        draft.put("rules/toy-2031/toy.drl", "// typed", "", "");
        restart();

        draft.discard("rules/toy-2031/toy.drl", "", "");
        draft.discard("rules/toy-2031/points.csv", "", "");
        assertThat(drafted()).isEqualTo(copied).containsEntry("rules/toy-2031/toy.drl", text(TOY_DRL));

        draft.put(TOY_DRL, "// stays", "", "");
        draft.discardAll("toy-2031", "", "discards");
        assertThat(drafted()).containsOnlyKeys(folders.list().texts().keySet()).containsEntry(TOY_DRL, "// stays");
        draft.undo("discards");
        assertThat(drafted()).containsOnlyKeys(copied.keySet());
    }

    @Test
    void undoingLosesNoLaterEdit() throws IOException {
        act(Route.REMOVE_CLAUSE, "clause", "2");
        SortedMap<String, String> without = drafted();
        draft.undo("test");
        assertThat(drafted()).isEqualTo(folders.list().texts());
        draft.redo("test");
        assertThat(drafted()).isEqualTo(without);

        draft.put(TOY_DRL, "// typed", "", "");

        assertThatThrownBy(() -> draft.undo("test")).hasMessageContaining("toy.drl has been changed elsewhere");
        assertThat(drafted()).containsEntry(TOY_DRL, "// typed");
    }

    @Test
    void aRuleThatOverrodeARemovedOneOverridesWhatThatDid() throws IOException {
        edit(TOY_DRL, "@clause(\"2\")\n", "@clause(\"2\") @overrides(\"1 Firm\")\n");
        edit(TOY_DRL, "@clause(\"3\")\n", "@clause(\"3\") @overrides(\"2 Interruptible at B\", \"1 Tariff\")\n");
        edit(TOY_DRL, "rule \"2 Interruptible\"", "// Of clause 2.\nrule \"2 Interruptible\"");
        String text = text(TOY_DRL);

        act(Route.REMOVE_CLAUSE, "clause", "2");

        assertThat(drafted().get(TOY_DRL))
                .isEqualTo(text.substring(0, text.indexOf("// Of clause 2."))
                        + text.substring(text.indexOf("rule \"3 Short\""))
                                .replace("\"2 Interruptible at B\"", "\"1 Firm\""));
        assertThat(drafted().get("rules/toy-2030/list.yaml"))
                .isEqualTo(text("rules/toy-2030/list.yaml").replace("  \"2\": Interruptible capacity\n", ""));
    }

    @Test
    void aClauseTakesAlongWhatOnlyItUses() throws IOException {
        copy(Path.of("rules/gascade-2018"), "rules/gascade-2018");
        copy(Path.of("fixtures/gascade-2018"), "fixtures/gascade-2018");

        act(Route.REMOVE_CLAUSE, "list", "gascade-2018", "clause", "III");
        act(Route.REMOVE_CLAUSE, "list", "gascade-2018", "clause", "II");

        PriceList list =
                Descriptor.read(Workspace.listIn(drafted(), "gascade-2018").orElseThrow());
        assertThat(list.calculations())
                .doesNotContainKeys("biogas-levy", "metering", "metering rate")
                .containsKey("conversion-levy");
        assertThat(list.readings()).doesNotContainKey("biogas-points").containsKey("fees-undiscounted");
        assertThat(list.events()).doesNotContainKey("measuring-service").containsKey("nomination-replacement");
        assertThat(drafted()).doesNotContainKey("rules/gascade-2018/II-metering.drl");
        assertThat(drafted().get("fixtures/gascade-2018/III-IV-levies.yaml"))
                .contains("fires: [IV]\n\n")
                .doesNotContain("[III");
    }

    @Test
    void everyShippedClauseCanBeRemovedAndEveryTableRenamed() throws IOException {
        SortedMap<String, String> shipped =
                new Folders(Path.of("rules"), folder.resolve("none")).list().texts();
        for (ListFiles files : RuleFolders.read(Path.of("rules"))) {
            PriceList list = Descriptor.read(files);
            List<Rule> rules = ListModel.of(list).rules();
            for (String clause : list.clauses().keySet()) {
                assertThat(rulesAfter(shipped, Route.REMOVE_CLAUSE, Map.of("list", files.id(), "clause", clause)))
                        .as(list + " " + clause)
                        .isEqualTo(rules.stream()
                                .filter(rule -> !rule.clause().equals(clause))
                                .map(Rule::name)
                                .toList());
            }
            for (RuleTable table : list.tables().values()) {
                assertThat(rulesAfter(
                                shipped,
                                Route.RENAME_FILE,
                                Map.of("list", files.id(), "path", "rules/" + table.path(), "name", "renamed")))
                        .hasSameSizeAs(rules);
            }
        }
    }

    private List<String> rulesAfter(SortedMap<String, String> texts, Route route, Map<String, String> form) {
        Answer answer = answers.to(new Question(route, form, texts, texts, List.of()));
        assertThat(new String(answer.body(), UTF_8)).as(form.toString()).doesNotContain("faults");
        var after = new TreeMap<>(texts);
        answer.moves().forEach((from, to) -> after.put(to, after.remove(from)));
        after.putAll(answer.writes());
        return ListModel.of(Descriptor.read(
                        Workspace.listIn(after, form.get("list")).orElseThrow()))
                .rules()
                .stream()
                .map(Rule::name)
                .toList();
    }

    @Test
    void aReadingThatIsCheckedLeavesNoScenarioWaitingForItsNotice() throws IOException {
        copy(Path.of("rules/germany-2026"), "rules/germany-2026");
        copy(Path.of("fixtures/germany-2026"), "fixtures/germany-2026");

        act(Route.MARK_CHECKED, "list", "germany-2026", "readings", "levies\nlong-shares");
        draft.save("");

        assertThat(text("rules/germany-2026/list.yaml"))
                .containsOnlyOnce("unchecked: true")
                .contains("second-hand figures.\n  domestic-exits");
        assertThat(text("fixtures/germany-2026/clauses.yaml"))
                .contains("[long-multipliers]")
                .doesNotContain("second-hand", "long-shares");
        assertThat(Cli.run("test", "germany-2026", "--rules", rules()).done()).contains(" 0 failed");
    }

    @Test
    void aScenarioIsRemovedWithItsLinesAlone() throws IOException {
        String first = "format: 1\nlist: toy-2030\nscenarios:\n  - name: A\n    set: {rebate: true}\n\n";
        String last = "  # Of C.\n  - {name: C}\n";
        file(SCENARIOS, first + "  - name: B\n    expect:\n      lines:\n        - {amount: 1}  # A sum.\n\n" + last);

        assertThat(act(Route.REMOVE_SCENARIO, "path", SCENARIOS, "line", "7", "name", "A"))
                .contains("has been changed");
        act(Route.REMOVE_SCENARIO, "path", SCENARIOS, "line", "7", "name", "B");

        assertThat(drafted()).containsEntry(SCENARIOS, first + last);
    }
}
