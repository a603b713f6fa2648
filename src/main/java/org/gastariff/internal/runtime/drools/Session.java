package org.gastariff.internal.runtime.drools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.impl.RuleBaseFactory;
import org.gastariff.fault.RuleException;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Limits;
import org.gastariff.internal.language.FactPattern;
import org.gastariff.internal.language.Interpreter;
import org.gastariff.internal.language.Matchable;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.language.Truth;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Parameter;
import org.gastariff.internal.runtime.facts.Row;
import org.gastariff.internal.runtime.facts.Situation;
import org.gastariff.internal.runtime.pricing.Price;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.DirectFiringOption;
import org.kie.api.runtime.conf.ThreadSafeOption;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A KIE session that holds a list's tables, and is used for one small group of facts after another. */
final class Session implements AgendaFilter, Price.Firing {
    /** A rule that may fire. If its conditions can meet something undefined, each match gets a second look. */
    record Active(Rule rule, RuleModel model, boolean mayBeUnsure) {
        Active(Rule rule, RuleModel model) {
            this(rule, model, model.mayBeUnsure());
        }
    }

    private static final Logger LOG = LoggerFactory.getLogger(Session.class);

    private final KieSession kie;
    private final IdentityHashMap<Fact, Worksheet> sheets = new IdentityHashMap<>();
    private final List<FactHandle> parameterHandles = new ArrayList<>();
    private List<ParameterValue> settings = List.of();
    private Map<String, Active> active = Map.of();
    private final int ruleCount;
    private final IdentityHashMap<Object, int[]> firings = new IdentityHashMap<>();
    private @Nullable Rule rule;
    private @Nullable Match firing;
    private List<Object> matched = List.of();

    Session(KieBase base, PriceList list, int ruleCount) {
        kie = base.newKieSession(configuration(), null);
        this.ruleCount = ruleCount;
        if (ruleCount > 0) {
            kie.setGlobal("price", new Price(this));
        }
        list.tables().values().forEach(table -> table.lines().forEach(line -> kie.insert(new Row(table, line))));
    }

    /** One thread uses a session at a time, so it needs no locks. Direct firing stays off: it leaks memory. */
    private static KieSessionConfiguration configuration() {
        KieSessionConfiguration configuration = RuleBaseFactory.newKnowledgeSessionConfiguration();
        configuration.setOption(ThreadSafeOption.NO);
        configuration.setOption(DirectFiringOption.NO);
        return configuration;
    }

    /** Throws RuleException if a rule fails or fires too often; the session is then spent. */
    void fire(Map<String, Active> activeRules, List<ParameterValue> parameters, List<Worksheet> group) {
        active = activeRules;
        rule = null;
        firing = null;
        try {
            use(parameters);
            FactHandle[] handles = new FactHandle[group.size()];
            for (int i = 0; i < handles.length; i++) {
                Worksheet sheet = group.get(i);
                sheets.put(sheet.fact(), sheet);
                handles[i] = kie.insert(sheet.fact());
            }
            kie.fireAllRules(this);
            firing = null;
            firings.clear();
            for (int i = 0; i < handles.length; i++) {
                delete(handles[i]);
                sheets.remove(group.get(i).fact());
            }
        } catch (RuntimeException failure) {
            RuntimeException explained = explained(failure);
            if (firing != null && explained instanceof TariffException refusal) {
                sheetOf(subjectOf(firing)).failWith(refusal);
            }
            kie.dispose();
            throw explained;
        }
    }

    private void use(List<ParameterValue> parameters) {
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

    private RuntimeException explained(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof TariffException refusal) {
                return refusal;
            }
            if (cause instanceof BadValue problem && rule != null) {
                return new RuleException(rule.fault(problem.reason(), problem.fix()));
            }
        }
        LOG.error("Drools failed on the emitted DRL", failure);
        return new IllegalStateException("the rules are valid, but could not be run; the log has the cause", failure);
    }

    @Override
    public boolean accept(Match match) {
        Active next = active.get(match.getRule().getName());
        if (next == null) {
            return false;
        }
        rule = next.rule;
        firing = match;
        if (next.rule.joins() && ++firingsFor(match)[next.rule.index()] > Limits.MATCHES_PER_FACT) {
            throw new BadValue(
                    "the rule matches more than " + Limits.MATCHES_PER_FACT + " combinations of rows for each fact",
                    "Tie each Row pattern to the fact, as in key == $c.point.");
        }
        if (next.mayBeUnsure) {
            requireSure(next.model, match);
        }
        matched = next.rule.joins() ? contextOf(match) : List.of();
        return true;
    }

    private int[] firingsFor(Match match) {
        return firings.computeIfAbsent(subjectOf(match), unused -> new int[ruleCount]);
    }

    private static Fact subjectOf(Match match) {
        return (Fact) match.getObjects().stream()
                .filter(Fact.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    /** An undefined comparison lets the rule match, so that a run stops exactly where the answer would matter. */
    private static void requireSure(RuleModel model, Match match) {
        Map<Integer, Matchable> facts = new HashMap<>();
        for (FactPattern pattern : model.patterns()) {
            if (pattern.quantifier() == FactPattern.Quantifier.EACH) {
                facts.put(pattern.index(), (Matchable) match.getDeclarationValue(Emitter.variableOf(pattern.index())));
            }
        }
        Situation situation = subjectOf(match).situation();
        Interpreter reading = Interpreter.knowing(facts);
        for (FactPattern pattern : model.patterns()) {
            List<? extends Matchable> candidates =
                    pattern.quantifier() == FactPattern.Quantifier.EACH ? List.of() : situation.candidatesOf(pattern);
            if (reading.truthOf(pattern, candidates) == Truth.UNSURE) {
                throw reading.doubtAbout(pattern, candidates);
            }
        }
    }

    private static List<Object> contextOf(Match match) {
        List<Object> context = new ArrayList<>(2);
        for (Object object : match.getObjects()) {
            if (object instanceof Matchable && !(object instanceof Fact)) {
                context.add(object);
            }
        }
        return context;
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
