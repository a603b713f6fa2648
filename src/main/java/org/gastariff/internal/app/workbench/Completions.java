package org.gastariff.internal.app.workbench;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.internal.language.Action;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.Field;
import org.gastariff.internal.language.FigureOperator;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.language.Word;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Json;

/** What the editor offers while a rule is written: words of the vocabulary, and the texts that this list knows. */
final class Completions {
    /** {@code value} is inserted, {@code caption} is shown and searched, and {@code meta} says what it is. */
    public record Completion(String caption, String value, String meta, String about) {}

    private final Set<Completion> words = new LinkedHashSet<>();
    private final Set<Completion> texts = new LinkedHashSet<>();

    static Map<String, Object> of(ListModel rules) {
        var found = new Completions();
        found.addVocabulary();
        found.addNames(rules.list());
        rules.rules().forEach(rule -> found.text(rule.name(), "rule", ""));
        return Json.object("words", found.words, "texts", found.texts);
    }

    private void addVocabulary() {
        for (FactType type : FactType.values()) {
            word(type.toString(), "fact", "");
            Field.allOf(type).values().forEach(field -> word(field.spellings().get(0), "field", field.about()));
        }
        Stream.of(Word.values())
                .forEach(word -> words.add(new Completion(word.usage(), word.usage(), "figure", word.about())));
        Stream.of(Action.Kind.values()).forEach(kind -> word(kind.word(), "verdict", ""));
        Stream.of(Operation.values()).forEach(operation -> word(operation.word(), "term", ""));
        FigureOperator.words().forEach(method -> word(method, "arithmetic", ""));
    }

    private void addNames(PriceList list) {
        list.points().all().forEach(point -> texts.add(new Completion(point.label(), point.id(), "point", "")));
        for (CalculationSpec calculation : list.calculations().values()) {
            text(calculation.name(), calculation.isCharge() ? "charge" : "value", "");
            calculation.termNames().forEach(term -> text(term, "term", ""));
        }
        list.clauses().forEach((id, title) -> text(id, "clause", title));
        list.readings().forEach((id, reading) -> text(id, "reading", reading.text()));
        list.parameters().forEach((name, spec) -> text(name, "parameter", spec.about()));
        list.points().table().columns().forEach(column -> text(column, "column", ""));
        list.tables().values().forEach(table -> table.columns().forEach(column -> text(column, "column", "")));
        for (Field field : List.of(
                Field.DIRECTION,
                Field.POINT_TYPE,
                Field.TYPE,
                Field.PRODUCT,
                Field.OPTIONS,
                Field.KIND,
                Field.TABLE,
                Field.MONTH,
                Field.WEEKDAY)) {
            requireNonNull(field.valuesIn(list)).forEach(value -> text(value, field.word(), ""));
        }
    }

    private void word(String word, String kind, String about) {
        words.add(new Completion(word, word, kind, about));
    }

    private void text(String text, String kind, String about) {
        texts.add(new Completion(text, text, kind, about));
    }
}
