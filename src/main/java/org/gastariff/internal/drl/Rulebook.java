package org.gastariff.internal.drl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.facts.Fact;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Setting;
import org.gastariff.internal.pricing.Rule;
import org.gastariff.internal.pricing.Worksheet;
import org.gastariff.result.Reading;
import org.kie.api.KieBase;

/** A list with its rules compiled. Thread-safe. */
public final class Rulebook {
    /** Larger sessions are slower for each fact. */
    private static final int FACTS_PER_FIRING = 256;

    /** The clauses, in the list's order, and the readings behind a set of rules. */
    public record Grounds(List<String> clauses, List<Reading> readings) {}

    private final PriceList list;
    private final List<RuleText> texts;
    private final List<Rule> rules;
    private final KieBase base;
    private final Map<String, Rule> active;

    /** By type of fact, as each type needs other parameters in its session. */
    private final Map<Class<?>, Deque<Session>> idle;

    private final Consumer<Worksheet> firing = this::fire;
    private final Map<Class<?>, Needs> needs = new ConcurrentHashMap<>();
    private final Map<BitSet, Grounds> grounds = new ConcurrentHashMap<>();

    private Rulebook(
            PriceList list,
            List<RuleText> texts,
            List<Rule> rules,
            KieBase base,
            Map<String, Rule> active,
            Map<Class<?>, Deque<Session>> idle) {
        this.list = list;
        this.texts = texts;
        this.rules = rules;
        this.base = base;
        this.active = active;
        this.idle = idle;
    }

    /** Throws RuleException with all that is wrong with the list's DRL. */
    public static Rulebook compile(PriceList list, Backend backend) {
        List<RuleText> texts = Outline.of(list.files());
        var faults = new Faults();
        List<Rule> rules = Headings.of(list, texts, faults);
        KieBase base = backend.build(list, texts, () -> {
            texts.forEach(text -> Lint.check(list, text, faults));
            faults.throwIfAny();
        });
        faults.throwIfAny();
        return new Rulebook(list, texts, rules, base, byCompiledName(rules), new ConcurrentHashMap<>());
    }

    private static Map<String, Rule> byCompiledName(List<Rule> rules) {
        Map<String, Rule> byName = new HashMap<>();
        rules.forEach(rule -> byName.put(Compiler.compiledName(rule.index()), rule));
        return byName;
    }

    /** Throws RuleException if this rule could not stand in the list. */
    public void lint(RuleText rule) {
        var faults = new Faults();
        Lint.check(list, rule, faults);
        faults.throwIfAny();
    }

    /** The rules of a clause, or the one rule of this name. */
    public List<Rule> named(String clauseOrRule) {
        List<Rule> found = rules.stream()
                .filter(rule -> rule.clause().equalsIgnoreCase(clauseOrRule)
                        || rule.name().equalsIgnoreCase(clauseOrRule))
                .toList();
        if (found.isEmpty()) {
            throw new BadValue(
                    Text.quoted(clauseOrRule) + " is no clause or rule of " + list,
                    Spelling.nearest(
                                    clauseOrRule, rules.stream().map(Rule::name).toList())
                            .map(near -> "Did you mean " + Text.quoted(near) + "?")
                            .orElse("Its clauses are: "
                                    + String.join(", ", list.clauses().keySet()) + "."));
        }
        return found;
    }

    /** The same rules compiled together with spare ones, which stay silent until {@link #swapping} calls one in. */
    public Rulebook withSpares(List<RuleText> spares) {
        KieBase larger = Compiler.assemble(
                Compiler.compile(Stream.concat(texts.stream(), spares.stream()).toList()));
        return new Rulebook(list, texts, rules, larger, active, new ConcurrentHashMap<>());
    }

    /** With a spare, by its position, in the place of a rule; with none if the position is negative. */
    public Rulebook swapping(Rule rule, int spare) {
        Map<String, Rule> changed = new HashMap<>(active);
        changed.remove(Compiler.compiledName(rule.index()));
        if (spare >= 0) {
            changed.put(Compiler.compiledName(rules.size() + spare), rule);
        }
        return new Rulebook(list, texts, rules, base, changed, idle);
    }

    /** The same compiled rules over a list whose DRL is the same and whose tables differ. */
    public Rulebook over(PriceList edited) {
        return new Rulebook(edited, texts, rules, base, active, new ConcurrentHashMap<>());
    }

    /** Other rules alone, to learn whether their conditions hold; they are not checked. */
    public Rulebook probing(List<RuleText> probes) {
        List<Rule> plain = new ArrayList<>();
        probes.forEach(probe ->
                plain.add(new Rule(plain.size(), probe.name(), "", List.of(), Set.of(), probe.place(), false)));
        return new Rulebook(
                list,
                texts,
                plain,
                Compiler.assemble(Compiler.compile(probes)),
                byCompiledName(plain),
                new ConcurrentHashMap<>());
    }

    public PriceList list() {
        return list;
    }

    public List<Rule> rules() {
        return rules;
    }

    public RuleText textOf(Rule rule) {
        return texts.get(rule.index());
    }

    public Needs needsOf(Class<? extends Fact> type) {
        Needs known = needs.get(type);
        return known != null ? known : needs.computeIfAbsent(type, unused -> Needs.of(list, texts, type));
    }

    public Worksheet newSheet(Fact fact) {
        return new Worksheet(fact, firing);
    }

    public void fire(Worksheet sheet) {
        Fact fact = sheet.fact();
        fire(needsOf(fact.getClass()).settingsFor(fact.situation()), List.of(sheet));
    }

    /** Fires the rules over one or more facts for which these parameters hold. */
    public void fire(List<Setting> parameters, List<Worksheet> sheets) {
        Deque<Session> pool =
                idle.computeIfAbsent(sheets.get(0).fact().getClass(), type -> new ConcurrentLinkedDeque<>());
        Session pooled = pool.pollFirst();
        Session session = pooled != null ? pooled : new Session(base, list, rules.size());
        for (int from = 0; from < sheets.size(); from += FACTS_PER_FIRING) {
            session.fire(active, parameters, sheets.subList(from, Math.min(sheets.size(), from + FACTS_PER_FIRING)));
        }
        pool.addFirst(session);
    }

    /** The set must not change afterwards. */
    public Grounds groundsOf(BitSet used) {
        Grounds known = grounds.get(used);
        return known != null ? known : grounds.computeIfAbsent(used, this::collectGrounds);
    }

    private Grounds collectGrounds(BitSet used) {
        Set<String> clauses = new HashSet<>();
        Set<Reading> readings = new HashSet<>();
        used.stream().mapToObj(rules::get).forEach(rule -> {
            clauses.add(rule.clause());
            readings.addAll(rule.readings());
        });
        return new Grounds(
                list.clauses().keySet().stream().filter(clauses::contains).toList(),
                list.readings().values().stream().filter(readings::contains).toList());
    }
}
