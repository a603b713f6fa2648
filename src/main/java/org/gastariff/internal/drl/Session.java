package org.gastariff.internal.drl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.impl.RuleBaseFactory;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.facts.Fact;
import org.gastariff.internal.facts.Parameter;
import org.gastariff.internal.facts.Row;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Setting;
import org.gastariff.internal.pricing.Price;
import org.gastariff.internal.pricing.Rule;
import org.gastariff.internal.pricing.Worksheet;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;

/** A KIE session that holds a list's tables, and is used for one small group of facts after another. */
final class Session implements AgendaFilter, Price.Firing {
    private static final int FIRINGS_PER_FACT = 200;
    private static final int SPARE_FIRINGS = 2000;

    private final KieSession kie;
    private final IdentityHashMap<Fact, Worksheet> sheets = new IdentityHashMap<>();
    private final List<FactHandle> parameterHandles = new ArrayList<>();
    private List<Setting> settings = List.of();
    private Map<String, Rule> active = Map.of();
    private final int[] firings;
    private int mostFirings;
    private @Nullable Rule rule;
    private List<Object> matched = List.of();

    Session(KieBase base, PriceList list, int ruleCount) {
        kie = base.newKieSession(configuration(), null);
        firings = new int[ruleCount];
        if (ruleCount > 0) {
            kie.setGlobal("price", new Price(this));
        }
        list.tables().values().forEach(table -> table.lines().forEach(line -> kie.insert(new Row(table, line))));
    }

    /** One thread uses a session at a time, so it needs no locks. Direct firing stays off: it leaks memory. */
    private static KieSessionConfiguration configuration() {
        KieSessionConfiguration configuration = RuleBaseFactory.newKnowledgeSessionConfiguration();
        configuration.setOption(ThreadSafeOption.NO);
        return configuration;
    }

    /** Throws RuleException if a rule fails or keeps firing; the session is then spent. */
    void fire(Map<String, Rule> activeRules, List<Setting> parameters, List<Worksheet> group) {
        active = activeRules;
        rule = null;
        mostFirings = group.size() * FIRINGS_PER_FACT + SPARE_FIRINGS;
        Arrays.fill(firings, 0);
        try {
            use(parameters);
            FactHandle[] handles = new FactHandle[group.size()];
            for (int i = 0; i < handles.length; i++) {
                Worksheet sheet = group.get(i);
                sheets.put(sheet.fact(), sheet);
                handles[i] = kie.insert(sheet.fact());
            }
            kie.fireAllRules(this);
            for (int i = 0; i < handles.length; i++) {
                delete(handles[i]);
                sheets.remove(group.get(i).fact());
            }
        } catch (RuntimeException failure) {
            kie.dispose();
            throw explained(failure, group.get(0).fact().situation().list());
        }
    }

    private void use(List<Setting> parameters) {
        if (!parameters.equals(settings)) {
            parameterHandles.forEach(this::delete);
            parameterHandles.clear();
            parameters.forEach(setting -> parameterHandles.add(kie.insert(new Parameter(setting))));
            settings = parameters;
        }
    }

    /** Drools drops a fact that matches no pattern at once, and would log a warning if asked to again. */
    private void delete(FactHandle handle) {
        if (!((InternalFactHandle) handle).isDisconnected()) {
            kie.delete(handle);
        }
    }

    private TariffException explained(RuntimeException failure, PriceList list) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof TariffException)) {
            cause = cause.getCause();
        }
        if (cause instanceof TariffException refusal) {
            return refusal;
        }
        BadValue problem = cause instanceof BadValue bad
                ? bad
                : new BadValue("it fails: "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
        Rule blamed = failure instanceof org.kie.api.runtime.rule.ConsequenceException
                ? rule
                : ruleNamedIn(String.valueOf(failure.getMessage()));
        return new RuleException(
                blamed != null ? blamed.fault(problem.reason(), problem.fix()) : problem.at(list.descriptor()));
    }

    /** Drools names the rules that share a failing constraint in its message. */
    private @Nullable Rule ruleNamedIn(String message) {
        Matcher name = Pattern.compile("\"(r\\d+)\"").matcher(message);
        return name.find() ? active.get(name.group(1)) : null;
    }

    @Override
    public boolean accept(Match match) {
        Rule next = active.get(match.getRule().getName());
        if (next == null) {
            return false;
        }
        if (++firings[next.index()] > mostFirings) {
            throw endlessFiring(next);
        }
        rule = next;
        matched = next.joins() ? contextOf(match) : List.of();
        return true;
    }

    private static List<Object> contextOf(Match match) {
        List<Object> context = new ArrayList<>(2);
        for (Object object : match.getObjects()) {
            if (object instanceof Parameter || object instanceof Row) {
                context.add(object);
            }
        }
        return context;
    }

    private RuleException endlessFiring(Rule culprit) {
        List<Rule> others = active.values().stream()
                .filter(other -> other.index() != culprit.index() && firings[other.index()] > mostFirings / 2)
                .sorted(Comparator.comparingInt(Rule::index))
                .toList();
        return new RuleException(culprit.fault(
                "the rule keeps firing" + (others.isEmpty() ? "" : ", along with " + others),
                "Look for a rule that says update or modify, and remove that: rules set terms and change no facts."));
    }

    @Override
    public Rule rule() {
        return requireNonNull(rule);
    }

    @Override
    public List<Object> matched() {
        return matched;
    }

    @Override
    public Worksheet sheetOf(Fact fact) {
        return requireNonNull(sheets.get(fact));
    }
}
