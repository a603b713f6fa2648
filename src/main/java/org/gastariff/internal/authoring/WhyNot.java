package org.gastariff.internal.authoring;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.drl.Condition;
import org.gastariff.internal.drl.DrlFile;
import org.gastariff.internal.drl.Outline;
import org.gastariff.internal.drl.RuleText;
import org.gastariff.internal.drl.Rulebook;
import org.gastariff.internal.drl.Snippet;
import org.gastariff.internal.drl.Vocabulary;
import org.gastariff.internal.facts.Fact;
import org.gastariff.internal.facts.Parameter;
import org.gastariff.internal.facts.Row;
import org.gastariff.internal.lists.Setting;
import org.gastariff.internal.pricing.Rule;
import org.gastariff.internal.pricing.Worksheet;

/**
 * Tells why a rule did not apply to a fact. Each of its conditions is compiled as a rule of its own and fired, so the
 * answer is Drools' and cannot drift from the DRL.
 */
public final class WhyNot {
    private static final Pattern BINDING = Pattern.compile("\\$\\w+\\s*:\\s*\\w+");
    private static final Pattern VARIABLE = Pattern.compile("\\$\\w+");
    private static final Pattern FIELD = Pattern.compile("(?<![\\w$.])(?:(\\$\\w+)\\.)?([a-z]\\w*)(\\(\"_*\"\\))?");

    /** A constraint on the priced fact, or a whole other pattern. */
    private record Test(Rule rule, Condition condition, Snippet text, boolean leansOnEarlier) {}

    private final Rulebook rules;
    private final List<Test> tests = new ArrayList<>();
    private final Lazy<Rulebook> probes;

    public WhyNot(Rulebook rules, List<Rule> asked) {
        this.rules = rules;
        List<RuleText> texts = new ArrayList<>();
        for (Rule rule : asked) {
            RuleText text = rules.textOf(rule);
            List<Test> own = testsOf(rule, text);
            for (int i = 0; i < own.size(); i++) {
                texts.add(probeOf(text, own.subList(own.get(i).leansOnEarlier ? 0 : i, i + 1)));
            }
            tests.addAll(own);
        }
        probes = new Lazy<>(() -> rules.probing(texts));
    }

    private static List<Test> testsOf(Rule rule, RuleText text) {
        List<Test> tests = new ArrayList<>();
        for (Condition condition : text.conditions()) {
            List<Snippet> parts =
                    condition.equals(text.subject()) ? condition.constraints() : List.of(condition.whole());
            for (Snippet part : parts) {
                if (!part.matcher(BINDING).matches()) {
                    boolean leans = part.all(VARIABLE).stream()
                            .anyMatch(name -> !name.text().equals(text.subject().variable())
                                    && !part.code().matches("(?s).*" + Pattern.quote(name.text()) + "\\s*:.*"));
                    tests.add(new Test(rule, condition, part, leans));
                }
            }
        }
        return tests;
    }

    private static RuleText probeOf(RuleText rule, List<Test> kept) {
        List<Snippet> texts = kept.stream().map(Test::text).toList();
        Condition subject = rule.subject();
        String when = rule.conditions().stream()
                .filter(condition -> condition.equals(subject) || texts.contains(condition.whole()))
                .map(condition -> !condition.equals(subject)
                        ? condition.whole().oneLine()
                        : (subject.variable().isEmpty() ? "$probed : " : "")
                                + subject.with(subject.constraints().stream()
                                        .filter(constraint -> texts.contains(constraint)
                                                || constraint.matcher(BINDING).matches())
                                        .toList()))
                .collect(joining("\n"));
        String variable = subject.variable().isEmpty() ? "$probed" : subject.variable();
        return Outline.of(DrlFile.of(
                        "probe",
                        rule.place().file(),
                        "rule probe when " + when + " then price.noCharge(" + variable + "); end"))
                .get(0);
    }

    public boolean concerns(Rule rule, Fact fact) {
        return rules.textOf(rule).subject().is(fact.getClass());
    }

    /** The rule's conditions that this fact fails, each with its place and the actual values. */
    public List<String> failedConditions(Rule rule, Fact fact) {
        return failedTests(rule, fact).stream()
                .map(test ->
                        test.text.oneLine() + " (line " + test.text.place().row() + ") fails: " + actualsOf(test, fact))
                .toList();
    }

    int failureCount(Rule rule, Fact fact) {
        return failedTests(rule, fact).size();
    }

    private List<Test> failedTests(Rule rule, Fact fact) {
        if (tests.isEmpty()) {
            return List.of();
        }
        Worksheet sheet = probes.get().newSheet(fact);
        probes.get().fire(sheet);
        Set<Integer> held = sheet.firedRules().stream().map(Rule::index).collect(toSet());
        List<Test> failed = new ArrayList<>();
        for (int i = 0; i < tests.size(); i++) {
            Test test = tests.get(i);
            if (test.rule.index() == rule.index() && !held.contains(i) && (failed.isEmpty() || !test.leansOnEarlier)) {
                failed.add(test);
            }
        }
        return failed;
    }

    /** The whole answer for one rule and a settled fact. */
    public String answer(Rule rule, Worksheet sheet) {
        Fact fact = sheet.fact();
        if (sheet.effectiveRules().get(rule.index())) {
            return "applied";
        }
        if (!concerns(rule, fact)) {
            return sheet.contracts().stream()
                    .filter(contract -> concerns(rule, contract.fact()))
                    .findFirst()
                    .map(contract -> "for the daily contract, " + answer(rule, contract))
                    .orElse("is about " + rules.textOf(rule).subject().type().text() + " facts, and this is a "
                            + fact.getClass().getSimpleName());
        }
        List<Rule> fired = sheet.firedRules();
        if (!fired.contains(rule)) {
            return String.join("\n", failedConditions(rule, fact));
        }
        List<Rule> winners = fired.stream()
                .filter(other -> other.overrides().contains(rule.name()))
                .toList();
        return winners.isEmpty()
                ? "matched, but no amount builds on the value that it sets"
                : "matched, but is overridden by "
                        + winners.stream().map(Rule::toString).collect(joining(" and "));
    }

    private String actualsOf(Test test, Fact fact) {
        RuleText rule = rules.textOf(test.rule);
        boolean onSubject = test.condition.equals(rule.subject());
        Set<String> actuals = new LinkedHashSet<>();
        if (test.condition.is(Row.class)) {
            actuals.add(test.condition.quantifier().equals("not") ? "a row matches" : "no row matches");
        }
        Map<String, Method> fields = Vocabulary.fieldsOf(rule.subject().type().text());
        for (Matcher field = test.text.matcher(FIELD); field.find(); ) {
            Method getter = fields.get(field.group(2));
            if (getter != null
                    && (field.group(1) == null
                            ? onSubject
                            : field.group(1).equals(rule.subject().variable()))) {
                Object[] column = field.group(3) == null
                        ? new Object[0]
                        : new Object[] {
                            test.text.group(field, 3).strings().get(0).unquoted()
                        };
                actuals.add(test.text.group(field, 0).text() + " is " + valueOf(getter, fact, column));
            }
        }
        for (Condition condition : rule.conditions()) {
            boolean feeds = test.text.all(VARIABLE).stream()
                    .anyMatch(name -> condition.whole().code().contains(name.text()));
            if (condition.is(Parameter.class) && (condition.equals(test.condition) || feeds)) {
                for (String name : condition.valuesOf("name")) {
                    Setting setting = fact.situation().setting(rules.list().parameter(name));
                    actuals.add(setting == null ? name + " is not given" : setting.toString());
                }
            }
        }
        return String.join(", ", actuals);
    }

    private static String valueOf(Method getter, Fact fact, Object[] arguments) {
        try {
            Object value = getter.invoke(fact, arguments);
            return value instanceof String text ? '"' + text + '"' : String.valueOf(value);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException("the lint admits only fields that exist", impossible);
        }
    }
}
