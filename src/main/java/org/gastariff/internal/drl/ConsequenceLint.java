package org.gastariff.internal.drl;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.facts.Event;
import org.gastariff.internal.facts.Excess;
import org.gastariff.internal.facts.Flow;
import org.gastariff.internal.lists.CalculationSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.pricing.Literal;

/** Holds a consequence to the vocabulary and to the names that list.yaml declares. */
final class ConsequenceLint {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w$.])\\d[\\w.]*");
    private static final Pattern ROUNDING = Pattern.compile("(?s).*roundedTo\\s*\\(\\s*");
    private static final Pattern OPERATOR = Pattern.compile("[*/%?]|(?<!\"\\s{0,80})\\+(?!\\s*\")|-");
    private static final Pattern UNENDED = Pattern.compile("\\)(?=\\s*(price|end)\\b)");
    private static final Pattern STATEMENT =
            Pattern.compile("price\\s*\\.|Figure\\s+\\w+\\s*=|update\\s*\\(|modify\\s*\\(");
    private static final Set<String> SETTING_A_TERM =
            Set.of("factor", "add", "atLeast", "atMost", "mustExceed", "leaveOut");
    private static final Set<String> TAKING_A_FIGURE =
            Set.of("times", "dividedBy", "plus", "minus", "min", "max", "figure", "percent");
    private static final Set<String> WORDS = Vocabulary.words();
    private static final Set<String> METHODS = Vocabulary.methods();

    private final Lint lint;
    private final PriceList list;
    private List<CalculationSpec> calculations = List.of();

    ConsequenceLint(Lint lint) {
        this.lint = lint;
        this.list = lint.list;
    }

    void check() {
        Snippet body = lint.rule.consequence();
        if (body.isEmpty()) {
            lint.report(lint.rule.title(), "the rule does nothing", "Say under 'then' what it prices or refuses.");
        }
        body.all(UNENDED).forEach(end -> lint.report(end, "the statement lacks its semicolon", "End it with ;"));
        for (Snippet number : body.all(NUMBER)) {
            if (!body.file().part(body.from(), number.from()).matcher(ROUNDING).matches()) {
                lint.report(
                        number,
                        "the bare number " + number.text()
                                + " would be a Java number, and a decimal would become a double",
                        "Put it in quotation marks, which keeps it exact: \""
                                + number.text().replaceFirst("[A-Za-z]$", "") + "\".");
            }
        }
        body.all(OPERATOR)
                .forEach(sign -> lint.report(
                        sign,
                        "figures cannot be combined with " + sign.text(),
                        "Use .times(...), .dividedBy(...), .plus(...) or .minus(...)."));
        for (Snippet statement : body.split(';')) {
            calculations = List.of();
            if (statement.matcher(STATEMENT).lookingAt()) {
                Call.in(statement).forEach(this::checkCall);
                checkUsed(statement);
            } else {
                lint.report(
                        statement,
                        Text.quoted(statement.oneLine()) + " is not a statement of the vocabulary",
                        "Each starts with 'price.'. Conditions belong under 'when', and rules neither loop nor insert facts.");
            }
        }
    }

    private void checkUsed(Snippet statement) {
        List<Call> calls = Call.in(statement);
        if (statement.code().startsWith("price")
                && !calls.isEmpty()
                && List.of("of", "value").contains(calls.get(0).name())
                && calls.get(0).whole().to() == statement.to()) {
            lint.report(statement, "the statement sets no term", "Go on with .factor(\"term\", figure).");
        }
    }

    private void checkCall(Call call) {
        String name = call.name();
        if (name.equals("update")
                || name.equals("modify")
                || !lint.among(call.word(), call.isMethod() ? METHODS : WORDS, "a word of the vocabulary")) {
            return;
        }
        if (SETTING_A_TERM.contains(name)) {
            call.string(0)
                    .ifPresent(term -> calculations.forEach(spec -> lint.among(
                            term, spec.termNames(), "a term that list.yaml declares for '" + spec.name() + "'")));
            call.string(1).ifPresent(this::checkFigure);
        } else if (TAKING_A_FIGURE.contains(name)) {
            call.string(0).ifPresent(this::checkFigure);
            call.string(1)
                    .ifPresent(column -> checkColumn(call.arguments().get(0).text(), column));
        } else {
            checkNames(call);
        }
    }

    private void checkNames(Call call) {
        switch (call.name()) {
            case "of" ->
                calculations = call.arguments().size() == 1 ? impliedCharges(call) : declared(call.string(1), true);
            case "value" -> {
                List<CalculationSpec> named = declared(call.string(call.isMethod() ? 1 : 0), false);
                calculations = call.isMethod() ? named : calculations;
            }
            case "parameter", "monthlyMean" -> call.arguments().forEach(this::checkParameter);
            case "require" -> call.arguments().stream().skip(1).forEach(this::checkParameter);
            case "pointFigure" ->
                call.string(1)
                        .ifPresent(column ->
                                lint.among(column, list.points().table().columns(), "a column of points.csv"));
            case "dailyContract" -> {
                call.string(1).ifPresent(type -> lint.among(type, list.capacityTypes(), "a capacity type of " + list));
                declared(call.string(2), true);
            }
            default -> {}
        }
    }

    private List<CalculationSpec> impliedCharges(Call call) {
        Condition subject = lint.rule.subject();
        if (subject.is(Flow.class) || subject.is(Excess.class)) {
            lint.report(
                    call.word(),
                    "the charge has no name",
                    "Write price.of(" + subject.variable() + ", \"name of the charge\").");
        }
        return (subject.is(Event.class) ? subject.valuesOf("kind") : List.of("capacity"))
                .stream()
                        .flatMap(name -> Stream.ofNullable(list.calculations().get(name)))
                        .toList();
    }

    private List<CalculationSpec> declared(Optional<Snippet> name, boolean isCharge) {
        return name
                .filter(text -> lint.among(
                        text,
                        list.namesOf(isCharge),
                        "declared under '" + (isCharge ? "charges" : "values") + "' in list.yaml"))
                .map(text -> list.calculation(text.unquoted(), isCharge))
                .stream()
                .toList();
    }

    private void checkParameter(Snippet name) {
        if (name.isString()) {
            lint.among(name, list.parameters().keySet(), "a parameter of " + list);
        } else {
            lint.report(name, "a parameter's name must be written out", "Put it in quotation marks.");
        }
    }

    private void checkFigure(Snippet figure) {
        try {
            Literal.parse(figure.unquoted());
        } catch (BadValue problem) {
            lint.report(figure, problem.reason(), problem.fix());
        }
    }

    private void checkColumn(String variable, Snippet column) {
        lint.rule.conditions().stream()
                .filter(condition -> condition.variable().equals(variable))
                .flatMap(row -> lint.tablesOf(row).stream())
                .forEach(table -> lint.among(column, table.columns(), "a column of " + table.path()));
    }
}
