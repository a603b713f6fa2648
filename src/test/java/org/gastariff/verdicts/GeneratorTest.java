package org.gastariff.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListKey;
import org.gastariff.internal.lists.RuleFolders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A word or key that is never drawn is one about which {@link VerdictsTest} says nothing. */
class GeneratorTest {
    private static final int LISTS = 400;
    private static final List<DrawnList> VALID = new ArrayList<>();
    private static final List<RuleModel> RULES = new ArrayList<>();

    @BeforeAll
    static void draw() {
        for (int seed = 0; seed < LISTS; seed++) {
            DrawnList list = DrawnList.of(new Dice(seed));
            try {
                RULES.addAll(ListModel.of(Descriptor.read(
                                RuleFolders.ofTexts(list.texts()).get(0)))
                        .models());
                VALID.add(list);
            } catch (RuleException malformed) {
                // Counted by its absence.
            }
        }
    }

    @Test
    void nineInTenListsAreValid() {
        assertThat(VALID).hasSizeGreaterThan(LISTS * 9 / 10);
    }

    @Test
    void theWholeVocabularyIsDrawn() {
        Set<Object> drawn = new HashSet<>();
        for (RuleModel rule : RULES) {
            rule.patterns()
                    .forEach(pattern ->
                            drawn.addAll(List.of(pattern.type(), List.of(pattern.type(), pattern.quantifier()))));
            rule.reads().forEach(read -> drawn.add(read.field()));
            rule.words().forEach(word -> drawn.add(word.word()));
            rule.terms().forEach(term -> drawn.add(term.operation()));
            rule.actions()
                    .forEach(action ->
                            drawn.add(action instanceof Action.Verdict verdict ? verdict.kind() : action.getClass()));
        }

        assertThat(drawn)
                .contains((Object[]) FactType.values())
                .contains((Object[]) Word.values())
                .contains((Object[]) Operation.values())
                .contains((Object[]) Action.Kind.values())
                .contains(Action.Note.class)
                .containsAll(Stream.of(Field.values())
                        .filter(field -> field != Field.ITSELF)
                        .toList());
        for (FactPattern.Quantifier quantifier : FactPattern.Quantifier.values()) {
            assertThat(drawn).contains(List.of(FactType.ROW, quantifier), List.of(FactType.PARAMETER, quantifier));
        }
        assertThat(FigureOperator.words()).allMatch(word -> isWritten("." + word + "("));
        assertThat(List.of("@overrides(", "@reading(")).allMatch(GeneratorTest::isWritten);
    }

    @Test
    void everyRecipeIsDrawn() {
        assertThat(DrawnList.RECIPES)
                .allMatch(recipe -> isWritten(recipe.rules().strip().split("\n\n", -1)[0]));
    }

    private static boolean isWritten(String text) {
        return VALID.stream().anyMatch(list -> list.drl().contains(text));
    }

    @Test
    void everyKeyIsDrawn() throws IOException {
        Set<String> drawn = new HashSet<>();
        VALID.forEach(list -> addKeys(list.descriptor(), drawn));

        assertThat(drawn)
                .containsAll(Stream.of(ListKey.values()).map(ListKey::word).toList());
        assertThat(nestedKeys())
                .contains("shown-on", "period", "ranges", "default")
                .isSubsetOf(drawn);
    }

    private static void addKeys(Tree tree, Set<String> keys) {
        keys.addAll(tree.keys());
        tree.keys().forEach(key -> addKeys(tree.at(key), keys));
    }

    /** They are no enum, and stand only where the readers allow them. */
    private static List<String> nestedKeys() throws IOException {
        var source = new StringBuilder();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/gastariff/internal/lists"))) {
            for (Path file : files.toList()) {
                source.append(Files.readString(file));
            }
        }
        return Pattern.compile("allowing\\([^)]*\\)")
                .matcher(source)
                .results()
                .flatMap(call -> Pattern.compile("(?<=\")[a-z-]+(?=\")")
                        .matcher(call.group())
                        .results())
                .map(MatchResult::group)
                .toList();
    }
}
