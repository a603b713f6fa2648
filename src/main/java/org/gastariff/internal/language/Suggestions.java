package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;
import static org.gastariff.internal.language.Suggestion.allOf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.UnfinishedRule.Call;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleTable;
import org.jspecify.annotations.Nullable;

/** What fits at the end of an unfinished rule: the words of the vocabulary, and the names that its list declares. */
public final class Suggestions {
    private static final List<String> RELATIONS = List.of("==", "!=", "<", "<=", ">", ">=", "contains");

    private final PriceList list;
    private final UnfinishedRule rule;

    /** The text is that of a rule file up to the cursor. */
    public Suggestions(PriceList list, String text) {
        this.list = list;
        this.rule = new UnfinishedRule(text);
    }

    /** What has been typed of the word or text, which a suggestion replaces. */
    public String prefix() {
        return rule.prefix;
    }

    public List<Suggestion> all() {
        if (rule.inComment) {
            return List.of();
        }
        return switch (rule.section) {
            case END -> words(allOf(List.of("rule"), "keyword"));
            case RULE -> inHeading();
            case WHEN -> rule.calls.isEmpty() ? words(patterns()) : inPattern(rule.calls.get(0));
            case THEN ->
                rule.follows(".")
                        ? words(members())
                        : rule.calls.isEmpty() ? words(statements()) : arguments(innermost());
        };
    }

    private Call innermost() {
        return rule.calls.get(rule.calls.size() - 1);
    }

    private List<Suggestion> words(List<Suggestion> words) {
        return rule.inText ? List.of() : words;
    }

    private List<Suggestion> texts(List<Suggestion> texts) {
        return rule.inText ? texts : texts.stream().map(Suggestion::quoted).toList();
    }

    private static List<Suggestion> both(List<Suggestion> some, List<Suggestion> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    private List<Suggestion> inHeading() {
        if (rule.calls.isEmpty()) {
            return words(
                    rule.follows("@")
                            ? allOf(RuleHeaders.ANNOTATIONS, "annotation")
                            : allOf(List.of("when"), "keyword"));
        }
        return texts(
                switch (innermost().name()) {
                    case "clause" -> allOf(list.clauses(), "clause");
                    case "reading" ->
                        list.readings().values().stream()
                                .map(each -> new Suggestion(each.id(), each.id(), "reading", each.text()))
                                .toList();
                    case "overrides" -> allOf(otherRules(), "rule");
                    default -> List.of();
                });
    }

    private List<String> otherRules() {
        return list.files().namesEndingIn(".drl").stream()
                .flatMap(
                        name -> FileParser.parse(name, list.files().text(name), new Faults(), new HashSet<>()).stream())
                .map(ParsedRule::name)
                .filter(name -> !name.equals(rule.valueAt(1)))
                .toList();
    }

    /** A rule prices one fact. */
    private List<Suggestion> patterns() {
        boolean hasSubject = rule.patterns.values().stream()
                .anyMatch(pattern -> UnfinishedRule.typeOf(pattern)
                        .filter(FactType::isPriced)
                        .isPresent());
        boolean mayPrice = !hasSubject && !rule.follows("not", "exists");
        List<String> facts = Stream.concat(
                        Stream.of(FactType.values())
                                .filter(type -> mayPrice || !type.isPriced())
                                .map(FactType::toString),
                        FactType.narrowed().keySet().stream().sorted().filter(word -> mayPrice))
                .toList();
        return both(
                allOf(facts, "fact"),
                allOf(rule.follows(":", "not", "exists") ? List.of() : List.of("not", "exists", "then"), "keyword"));
    }

    private static List<Suggestion> fieldsOf(@Nullable Call pattern) {
        return UnfinishedRule.typeOf(pattern).stream()
                .flatMap(type -> Field.allOf(type).values().stream())
                .distinct()
                .map(field -> new Suggestion(
                        field.spellings().get(0), field.spellings().get(0), "field", field.about()))
                .toList();
    }

    private List<Suggestion> inPattern(Call pattern) {
        if (rule.follows(".")) {
            return words(fieldsOf(rule.patterns.get(rule.valueAt(rule.size() - 2))));
        }
        Map<String, Field> fields =
                UnfinishedRule.typeOf(pattern).map(Field::allOf).orElse(Map.of());
        Field called = fields.get(innermost().name());
        if (called != null && called.takesColumn()) {
            return texts(columnsOf(
                    called == Field.POINT_COLUMN ? Stream.of(list.points().table()) : tablesOf(pattern)));
        }
        if (innermost().name().equals("in") || rule.follows(RELATIONS.toArray(String[]::new))) {
            int at = rule.lastOf(fields.keySet());
            List<Suggestion> values = at < 0
                    ? List.of()
                    : valuesOf(requireNonNull(fields.get(rule.valueAt(at))), rule.valueAt(at + 2), pattern);
            return values.isEmpty() ? words(fieldsOf(pattern)) : texts(values);
        }
        boolean afterOperand = rule.follows(")") || !rule.is(rule.size() - 1, Token.Kind.SIGN);
        return words(
                afterOperand ? allOf(List.of("in", "not", "contains", "matches"), "comparison") : fieldsOf(pattern));
    }

    private Stream<RuleTable> tablesOf(@Nullable Call pattern) {
        RuleTable named = pattern == null ? null : list.tables().get(rule.textOf(Field.TABLE, pattern));
        return named != null ? Stream.of(named) : list.tables().values().stream();
    }

    private static List<Suggestion> columnsOf(Stream<RuleTable> tables) {
        return allOf(
                tables.flatMap(table -> table.columns().stream()).distinct().toList(), "column");
    }

    private List<Suggestion> valuesOf(Field field, String column, Call pattern) {
        if (field == Field.POINT) {
            return Suggestion.pointsOf(list);
        }
        Stream<String> values;
        if (field == Field.VALUE) {
            values = Stream.ofNullable(list.parameters().get(rule.textOf(Field.NAME, pattern)))
                    .flatMap(spec -> spec.choices().stream());
        } else if (field == Field.KEY || field == Field.COLUMN || field == Field.POINT_COLUMN) {
            values = (field == Field.POINT_COLUMN ? Stream.of(list.points().table()) : tablesOf(pattern))
                    .flatMap(table -> table.lines().stream()
                            .map(line -> line.find(
                                    field == Field.KEY ? table.columns().get(0) : column)));
        } else {
            values = Stream.ofNullable(field.valuesIn(list)).flatMap(Collection::stream);
        }
        return allOf(
                values.filter(value -> value != null && !value.isEmpty())
                        .distinct()
                        .toList(),
                field.word());
    }

    private List<Suggestion> statements() {
        return rule.follows("=")
                ? figures()
                : rule.follows(";", "then") ? allOf(List.of("price", "Figure", "end"), "keyword") : List.of();
    }

    /** After a point. */
    private List<Suggestion> members() {
        String owner = rule.valueAt(rule.size() - 2);
        if (rule.patterns.containsKey(owner)) {
            return fieldsOf(rule.patterns.get(owner));
        }
        if (owner.equals("price")) {
            return both(
                    allOf(List.of("of", "value"), "calculation"),
                    allOf(Stream.of(Action.Kind.values()).map(Action.Kind::word).toList(), "verdict"));
        }
        return rule.calls.isEmpty() && rule.valueAt(statementStart()).equals("price")
                ? both(
                        allOf(Stream.of(Operation.values()).map(Operation::word).toList(), "term"),
                        allOf(List.of("notice"), "verdict"))
                : allOf(FigureOperator.words(), "arithmetic");
    }

    private int statementStart() {
        return rule.lastOf(List.of(";", "then")) + 1;
    }

    /** Those that suit one of the rule's patterns, with its name filled in. */
    private List<Suggestion> figures() {
        List<Suggestion> figures = new ArrayList<>();
        for (Word word : Word.values()) {
            for (String name : word.subjects().isEmpty() ? List.of("") : rule.namesOf(word.subjects())) {
                String usage = word.usage().replaceFirst("\\$\\w+", Matcher.quoteReplacement(name));
                // Up to its first text, for which there are suggestions in turn.
                figures.add(new Suggestion(usage, usage.replaceFirst("\".*", ""), "figure", word.about()));
            }
        }
        return figures;
    }

    private List<Suggestion> arguments(Call call) {
        boolean isMember = rule.valueAt(call.at() - 1).equals(".");
        if (isMember && rule.valueAt(call.at() - 2).equals("price")) {
            return call.argument() == 0
                    ? words(allOf(rule.namesOf(FactType.PRICED), "fact"))
                    : texts(
                            switch (call.name()) {
                                case "of", "exempt" -> namesOf(Word.Argument.CHARGE);
                                case "value" -> namesOf(Word.Argument.VALUE);
                                case "require" -> namesOf(Word.Argument.PARAMETER);
                                default -> List.of();
                            });
        }
        if (isMember) {
            boolean isTerm = call.argument() == 0
                    && Stream.of(Operation.values())
                            .anyMatch(each -> each.word().equals(call.name()));
            return isTerm ? texts(terms()) : words(call.name().equals("notice") ? List.of() : figures());
        }
        return Stream.of(Word.values())
                .filter(word -> word.spellings().contains(call.name()))
                .findFirst()
                .map(word -> argumentsOf(word, call))
                .orElse(List.of());
    }

    private List<Suggestion> argumentsOf(Word word, Call call) {
        int index = call.argument() - (word.subjects().isEmpty() ? 0 : 1);
        if (index < 0 || word.texts().isEmpty()) {
            return words(allOf(rule.namesOf(word.subjects()), "fact"));
        }
        return texts(
                word == Word.CELL
                        ? columnsOf(tablesOf(rule.patterns.get(rule.valueAt(call.at() + 2))))
                        : namesOf(word.texts().get(Math.min(index, word.texts().size() - 1))));
    }

    private List<Suggestion> namesOf(Word.Argument kind) {
        return switch (kind) {
            case COLUMN -> columnsOf(Stream.of(list.points().table()));
            case PARAMETER ->
                list.parameters().values().stream()
                        .map(spec -> new Suggestion(spec.name(), spec.name(), "parameter", spec.about()))
                        .toList();
            case TYPE -> allOf(list.capacityTypes(), "type");
            case POINT -> Suggestion.pointsOf(list);
            case VALUE, CHARGE ->
                allOf(
                        list.calculations().values().stream()
                                .filter(spec -> spec.isCharge() == (kind == Word.Argument.CHARGE))
                                .map(CalculationSpec::name)
                                .toList(),
                        Text.wordOf(kind));
        };
    }

    /** Of the calculation that the statement opens, as in {@code price.of($c, "name")}; of all where it names none. */
    private List<Suggestion> terms() {
        int at = statementStart() + List.of("price", ".", "of", "(", "$c", ",").size();
        CalculationSpec opened =
                rule.is(at, Token.Kind.TEXT) ? list.calculations().get(rule.valueAt(at)) : null;
        return (opened != null ? Stream.of(opened) : list.calculations().values().stream())
                .flatMap(spec -> spec.terms().stream())
                .map(term -> new Suggestion(term.name(), term.name(), "term", term.unit()))
                .distinct()
                .toList();
    }
}
