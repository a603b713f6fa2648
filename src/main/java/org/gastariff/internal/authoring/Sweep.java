package org.gastariff.internal.authoring;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.TariffException;
import org.gastariff.internal.drl.Rulebook;
import org.gastariff.internal.drl.Vocabulary;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.facts.Capacity;
import org.gastariff.internal.facts.Event;
import org.gastariff.internal.facts.Excess;
import org.gastariff.internal.facts.Fact;
import org.gastariff.internal.facts.Flow;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.ParameterSpec;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Setting;
import org.gastariff.internal.pricing.Rule;
import org.gastariff.internal.pricing.Worksheet;
import org.gastariff.internal.time.Days;

/** Prices samples of everything that a list covers, to find gaps, clashes and rules that nothing fires. */
final class Sweep {
    private static final int MOST_COMBINATIONS = 32;
    private static final int MOST_EXAMPLES_TRIED = 3000;
    private static final String ABSENT = "";

    private final Engine engine;
    private final Rulebook rules;
    private final PriceList list;
    private final Samples samples;
    private final BitSet fired = new BitSet();
    private final SweptFaults faults = new SweptFaults();
    private final Map<Class<?>, List<Fact>> examples = new HashMap<>();
    private final Random shuffler = new Random(0);
    private long tried;

    /** The faults, and how many facts were priced to find them. */
    record Findings(List<Fault> faults, long tried) {}

    private Sweep(Engine engine, Rulebook rules) {
        this.engine = engine;
        this.rules = rules;
        this.list = rules.list();
        this.samples = new Samples(rules);
    }

    static Findings of(Engine engine, Rulebook rules) {
        var sweep = new Sweep(engine, rules);
        sweep.price(
                List.of(Source.rows(Schemas.BOOKINGS, "sample bookings", sweep.samples.bookings())),
                List.of(Capacity.class),
                sweep.samples.telling());
        sweep.price(sweep.samples.flows(), List.of(Flow.class, Excess.class, Capacity.class), sweep.list.validity());
        sweep.price(
                List.of(Source.rows(Schemas.EVENTS, "sample events", sweep.samples.events())),
                List.of(Event.class),
                sweep.list.validity());
        sweep.reportSilentRules();
        return new Findings(sweep.faults.toList(), sweep.tried);
    }

    private void price(List<Source> tables, List<Class<? extends Fact>> types, Days billed) {
        List<Source> sources =
                Stream.concat(tables.stream(), Stream.of(samples.trades())).toList();
        for (Map<String, String> variant : variants(types)) {
            RunOptions options = RunOptions.DEFAULT.billing(billed);
            for (ParameterSpec spec : list.parameters().values()) {
                String value = variant.getOrDefault(spec.name(), spec.byDefault() == null ? sampleOf(spec) : ABSENT);
                options = value.equals(ABSENT) ? options : options.setting(spec.name(), value);
            }
            try {
                engine.start(sources, options)
                        .ignoringRefusals()
                        .showing(this::observe)
                        .summary();
            } catch (TariffException found) {
                String settings = variant.entrySet().stream()
                        .filter(setting -> !setting.getValue().equals(ABSENT))
                        .map(Object::toString)
                        .collect(joining(", "));
                found.faults().forEach(fault -> faults.add(fault, settings));
            }
        }
    }

    private void observe(Worksheet sheet) {
        tried++;
        sheet.firedRules().forEach(rule -> fired.set(rule.index()));
        sheet.contracts().forEach(this::observe);
        List<Fact> kept = examples.computeIfAbsent(sheet.fact().getClass(), type -> new ArrayList<>());
        if (kept.size() < MOST_EXAMPLES_TRIED) {
            kept.add(sheet.fact());
        } else if (shuffler.nextLong(tried) < MOST_EXAMPLES_TRIED) {
            kept.set(shuffler.nextInt(kept.size()), sheet.fact());
        }
    }

    /** Every combination of the parameters that one rule matches, and a seeded choice of combinations of them all. */
    private Set<Map<String, String>> variants(List<Class<? extends Fact>> types) {
        Set<ParameterSpec> matched = new LinkedHashSet<>();
        types.forEach(type -> matched.addAll(rules.needsOf(type).matched()));
        Map<String, String> plain = new TreeMap<>();
        matched.forEach(spec -> plain.put(spec.name(), ABSENT));
        Set<Map<String, String>> variants = new LinkedHashSet<>(List.of(plain));
        for (Rule rule : rules.rules()) {
            List<Map<String, String>> combined = List.of(plain);
            for (ParameterSpec spec : matched) {
                if (rules.textOf(rule).conditions().stream()
                        .anyMatch(condition -> condition.valuesOf("name").contains(spec.name()))) {
                    combined = combined.stream()
                            .flatMap(variant -> valuesOf(spec).stream().map(value -> with(variant, spec, value)))
                            .limit(MOST_COMBINATIONS)
                            .toList();
                }
            }
            variants.addAll(combined);
        }
        for (int i = 0; i < MOST_COMBINATIONS / 2; i++) {
            Map<String, String> variant = new TreeMap<>();
            matched.forEach(spec -> variant.put(
                    spec.name(),
                    valuesOf(spec).get(shuffler.nextInt(valuesOf(spec).size()))));
            variants.add(variant);
        }
        return variants;
    }

    private static Map<String, String> with(Map<String, String> variant, ParameterSpec spec, String value) {
        Map<String, String> changed = new TreeMap<>(variant);
        changed.put(spec.name(), value);
        return changed;
    }

    private List<String> valuesOf(ParameterSpec spec) {
        Setting usual = spec.byDefault();
        Stream<String> given = spec.type() != ParameterSpec.Type.NUMBER
                ? spec.choices().stream()
                : Stream.concat(
                        Stream.of(sampleOf(spec)),
                        samples.around("number").stream().filter(spec::allows).map(BigDecimal::toPlainString));
        return Stream.concat(
                        Stream.of(ABSENT),
                        given.filter(value -> usual == null || !usual.value().equals(value)))
                .toList();
    }

    private static String sampleOf(ParameterSpec spec) {
        if (spec.type() != ParameterSpec.Type.NUMBER) {
            return spec.choices().get(0);
        }
        return (spec.allows(BigDecimal.TEN)
                        ? BigDecimal.TEN
                        : requireNonNullElse(spec.max(), requireNonNullElse(spec.min(), BigDecimal.TEN)))
                .toPlainString();
    }

    private void reportSilentRules() {
        List<Rule> silent =
                rules.rules().stream().filter(rule -> !fired.get(rule.index())).toList();
        // A rule that fails ends its session, and the others then have not had their turn.
        if (silent.isEmpty()
                || faults.toList().stream()
                        .anyMatch(fault -> fault.cause().startsWith("it fails")
                                || fault.cause().contains("keeps firing"))) {
            return;
        }
        var whyNot = new WhyNot(rules, silent);
        for (Rule rule : silent) {
            String nearest =
                    examples
                            .getOrDefault(
                                    Vocabulary.PRICED.get(
                                            rules.textOf(rule).subject().type().text()),
                                    List.of())
                            .stream()
                            .map(fact -> Map.entry(fact, whyNot.failureCount(rule, fact)))
                            .min(Map.Entry.comparingByValue())
                            .map(Map.Entry::getKey)
                            .map(fact -> ". The nearest case is " + fact + ", where "
                                    + String.join("; ", whyNot.failedConditions(rule, fact)))
                            .orElse("");
            faults.add(
                    rule.fault(
                            "the rule can never fire: no point, type, length or parameter of the list meets its conditions"
                                    + nearest,
                            "Correct the conditions, or remove the rule."),
                    "");
        }
    }
}
