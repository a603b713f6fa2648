package org.gastariff.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Text;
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
import org.gastariff.internal.lists.EntryKeys;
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
    void everyKeyIsDrawn() {
        assertDrawn(ListKey.values(), Stream::of);
        assertDrawn(EntryKeys.OfCalculation.values(), entriesOf("charges"));
        assertDrawn(EntryKeys.OfParameter.values(), entriesOf("parameters"));
        assertDrawn(EntryKeys.OfEvent.values(), entriesOf("events"));
        assertDrawn(EntryKeys.OfOperator.values(), entriesOf("operators"));
        assertDrawn(EntryKeys.OfReading.values(), entriesOf("readings"));
        assertThat(EntryKeys.class.getDeclaredClasses())
                .as("the kinds of entry above")
                .hasSize(5);
    }

    private static Function<Tree, Stream<Tree>> entriesOf(String section) {
        return descriptor -> descriptor.at(section).keys().stream().map(descriptor.at(section)::at);
    }

    private static void assertDrawn(Enum<?>[] keys, Function<Tree, Stream<Tree>> entries) {
        assertThat(VALID.stream()
                        .map(DrawnList::descriptor)
                        .flatMap(entries)
                        .flatMap(entry -> entry.keys().stream())
                        .distinct())
                .containsAll(Stream.of(keys).map(Text::wordOf).toList());
    }
}
