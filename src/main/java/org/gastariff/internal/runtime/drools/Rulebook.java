package org.gastariff.internal.runtime.drools;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.FactType;
import org.gastariff.internal.language.ListModel;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.language.RuleModel;
import org.gastariff.internal.lists.ParameterValue;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.runtime.facts.Fact;
import org.gastariff.internal.runtime.facts.Needs;
import org.gastariff.internal.runtime.pricing.Charged;
import org.gastariff.internal.runtime.pricing.Citations;
import org.gastariff.internal.runtime.pricing.FiringResult;
import org.gastariff.internal.runtime.pricing.Worked;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/** A list with its rules compiled. Thread-safe. */
public final class Rulebook {
    /** Larger sessions are slower for each fact. */
    private static final int FACTS_PER_FIRING = 256;

    private final ListModel model;
    private final KieBase base;

    /** By the names that Drools knows. */
    private final Map<String, Session.Active> active;

    private final Map<FactType, Needs> needs;

    /** By type of fact, as each type needs other parameters in its session. */
    private final Map<FactType, Deque<Session>> idle;

    private final Consumer<Worksheet> firing = this::fire;
    private final CitationIndex citations;
    private final Lazy<Map<String, String>> fingerprint;
    private final Function<Worked, Citations> citationsOfCharge;
    private final Map<FactType, Lazy<SharedFirings>> sharing = new EnumMap<>(FactType.class);

    private Rulebook(
            ListModel model,
            KieBase base,
            Map<String, Session.Active> active,
            Map<FactType, Needs> needs,
            Map<FactType, Deque<Session>> idle) {
        this.model = model;
        this.base = base;
        this.active = active;
        this.needs = needs;
        this.idle = idle;
        this.citations = new CitationIndex(model);
        this.citationsOfCharge = citations::of;
        this.fingerprint = new Lazy<>(() -> Map.of(list().id(), list().files().fingerprint()));
        share(true);
    }

    private void share(boolean allowed) {
        needs.forEach((type, own) -> sharing.put(type, new Lazy<>(() -> new SharedFirings(model, type, own, allowed))));
    }

    /** The same rules, fired on every single fact. For holding the sharing to account. */
    public Rulebook withoutSharing() {
        var alone = new Rulebook(model, base, active, needs, idle);
        alone.share(false);
        return alone;
    }

    /** Throws RuleException with all that is wrong with the list's DRL. */
    public static Rulebook compile(PriceList list, Backend backend) {
        ListModel model = ListModel.of(list);
        Map<String, Session.Active> active = new HashMap<>();
        for (Rule rule : model.rules()) {
            active.put(
                    Emitter.nameOf(rule.index(), model.modelOf(rule)), new Session.Active(rule, model.modelOf(rule)));
        }
        return new Rulebook(
                model, backend.build(Emitter.drlOf(model.models())), active, needsOf(model), new ConcurrentHashMap<>());
    }

    private static Map<FactType, Needs> needsOf(ListModel model) {
        Map<FactType, Needs> needs = new EnumMap<>(FactType.class);
        FactType.PRICED.forEach(type -> needs.put(type, new Needs(model, type)));
        return needs;
    }

    /** The rules of a clause, or the one rule of this name. */
    public List<Rule> named(String clauseOrRule) {
        List<Rule> found = rules().stream()
                .filter(rule -> rule.clause().equalsIgnoreCase(clauseOrRule)
                        || rule.name().equalsIgnoreCase(clauseOrRule))
                .toList();
        if (found.isEmpty()) {
            throw new BadValue(
                    Text.quoted(clauseOrRule) + " is no clause or rule of " + list(),
                    Spelling.nearest(
                                    clauseOrRule,
                                    rules().stream().map(Rule::name).toList())
                            .map(near -> "Did you mean " + Text.quoted(near) + "?")
                            .orElse("Its clauses are: "
                                    + String.join(", ", list().clauses().keySet()) + "."));
        }
        return found;
    }

    /** The same rules compiled together with spare ones, which stay silent until {@link #swapping} calls one in. */
    public Rulebook withSpares(List<RuleModel> spares) {
        List<RuleModel> all =
                Stream.concat(model.models().stream(), spares.stream()).toList();
        return new Rulebook(model, new Compiler().build(Emitter.drlOf(all)), active, needs, new ConcurrentHashMap<>());
    }

    /** With the spare at this position in the place of a rule. Facts are still cut as for the rule. */
    public Rulebook swapping(Rule rule, int position, RuleModel spare) {
        Map<String, Session.Active> changed = activeWithout(rule);
        changed.put(Emitter.nameOf(rules().size() + position, spare), new Session.Active(rule, spare));
        List<RuleModel> both =
                Stream.concat(model.models().stream(), Stream.of(spare)).toList();
        return new Rulebook(
                model.with(rule, spare), base, changed, needsOf(new ListModel(list(), rules(), both)), idle);
    }

    /** With a rule that does nothing. */
    public Rulebook silencing(Rule rule) {
        RuleModel old = model.modelOf(rule);
        var silent = new RuleModel(old.at(), old.title(), old.patterns(), List.of());
        return new Rulebook(model.with(rule, silent), base, activeWithout(rule), needs, idle);
    }

    private Map<String, Session.Active> activeWithout(Rule rule) {
        Map<String, Session.Active> others = new HashMap<>(active);
        others.remove(Emitter.nameOf(rule.index(), model.modelOf(rule)));
        return others;
    }

    /** The same compiled rules over a list whose DRL is the same and whose tables differ. */
    public Rulebook over(PriceList edited) {
        return new Rulebook(
                new ListModel(edited, rules(), model.models()), base, active, needs, new ConcurrentHashMap<>());
    }

    /** Under the list's id. */
    public Map<String, String> fingerprint() {
        return fingerprint.get();
    }

    public ListModel model() {
        return model;
    }

    public PriceList list() {
        return model.list();
    }

    public List<Rule> rules() {
        return model.rules();
    }

    public RuleModel modelOf(Rule rule) {
        return model.modelOf(rule);
    }

    public Needs needsOf(FactType type) {
        return requireNonNull(needs.get(type));
    }

    public Worksheet newSheet(Fact fact) {
        return new Worksheet(fact, firing, new FiringResult(fact));
    }

    private SharedFirings sharingOf(Fact fact) {
        return requireNonNull(sharing.get(fact.factType())).get();
    }

    /** The parameters that go into the session with this fact. */
    public List<ParameterValue> parametersOf(Fact fact) {
        return fact.situation().market().hasParameters()
                ? needsOf(fact.factType()).settingsFor(fact.situation())
                : sharingOf(fact).defaults;
    }

    /** A sheet with what Drools has said of an alike fact; null if there was none. */
    public @Nullable Worksheet recall(Fact fact, List<ParameterValue> parameters) {
        FiringResult said = sharingOf(fact).recall(fact, parameters);
        return said == null ? null : new Worksheet(fact, firing, said);
    }

    public void fire(Worksheet sheet) {
        List<ParameterValue> parameters = parametersOf(sheet.fact());
        FiringResult said = sharingOf(sheet.fact()).recall(sheet.fact(), parameters);
        if (said == null) {
            fire(parameters, List.of(sheet));
        } else {
            sheet.take(said);
        }
    }

    /** Fires the rules over one or more facts of one type, for which these parameters hold. */
    public void fire(List<ParameterValue> parameters, List<Worksheet> all) {
        List<Worksheet> sheets = sharingOf(all.get(0).fact()).firstsAmong(all, parameters);
        Deque<Session> pool =
                idle.computeIfAbsent(sheets.get(0).fact().factType(), type -> new ConcurrentLinkedDeque<>());
        Session pooled = pool.pollFirst();
        Session session =
                pooled != null ? pooled : DroolsVersion.blamedIfOther(() -> new Session(base, list(), rules().size()));
        for (int from = 0; from < sheets.size(); from += FACTS_PER_FIRING) {
            session.fire(active, parameters, sheets.subList(from, Math.min(sheets.size(), from + FACTS_PER_FIRING)));
        }
        pool.addFirst(session);
        sheets.forEach(sheet -> sharingOf(sheet.fact()).keep(sheet, parameters));
    }

    /** Of a sheet on which the rules have fired. */
    public List<Charged> chargesOf(Worksheet sheet, BiConsumer<NoticeKind, String> notices) {
        return sheet.charges(notices, citationsOfCharge);
    }

    public List<String> clausesOf(BitSet rules) {
        return citations.collect(rules).clauses();
    }
}
