package org.gastariff.internal.drl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.io.ByteArrayResource;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.gastariff.fault.Place;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.Faults;
import org.gastariff.internal.lists.PriceList;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderConfiguration;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.builder.conf.PropertySpecificOption;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Compiles rules with drools-mvel. It uses no KieRepository, so rule sets in one JVM cannot meet. */
public final class Compiler implements Backend {
    static final ClassLoader LOADER = Compiler.class.getClassLoader();
    private static final Logger LOG = LoggerFactory.getLogger(Compiler.class);

    @Override
    public KieBase build(PriceList list, List<RuleText> rules, Runnable lint) {
        lint.run();
        return assemble(compile(rules));
    }

    /** The DRL that Drools sees: each rule on one line of its own, after the line of imports, without annotations. */
    public static String sourceOf(List<RuleText> rules) {
        var source = new StringBuilder(Vocabulary.HEADER);
        for (int i = 0; i < rules.size(); i++) {
            RuleText rule = rules.get(i);
            source.append("\nrule \"").append(compiledName(i)).append("\" when ");
            rule.conditions()
                    .forEach(condition ->
                            source.append(condition.whole().oneLine()).append(' '));
            source.append("then ").append(qualified(rule.consequence())).append(" end");
        }
        return source.append('\n').toString();
    }

    /** A static import would do, but MVEL then takes the field "days" in a condition for the word days(). */
    private static String qualified(Snippet consequence) {
        var code = new StringBuilder();
        int copied = consequence.from();
        for (Call call : Call.in(consequence)) {
            if (!call.isMethod() && Vocabulary.words().contains(call.name())) {
                code.append(consequence.file().part(copied, call.word().from()).oneLine())
                        .append(" Words.");
                copied = call.word().from();
            }
        }
        return code + consequence.file().part(copied, consequence.to()).oneLine();
    }

    /** Authors' names would become class names, where two that differ only in punctuation collide. */
    static String compiledName(int index) {
        return "r" + index;
    }

    static Collection<KiePackage> compile(List<RuleText> rules) {
        LOG.debug("Compiling {} rules", rules.size());
        KnowledgeBuilderConfiguration configuration =
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(null, LOADER);
        configuration.setOption(PropertySpecificOption.DISABLED);
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(configuration);
        builder.add(new ByteArrayResource(sourceOf(rules).getBytes(UTF_8), UTF_8.name()), ResourceType.DRL);
        var faults = new Faults();
        Set<Integer> blamed = new HashSet<>();
        for (KnowledgeBuilderError error : builder.getErrors()) {
            int line = error.getLines().length == 0 ? 0 : error.getLines()[0];
            int index = line > 1 ? line - 2 : CompilerMessages.culpritOf(rules, error.getMessage());
            if (index >= 0 && index < rules.size() && blamed.add(index)) {
                RuleText rule = rules.get(index);
                faults.addOfRules(CompilerMessages.faultOf(rule, error.getMessage()));
            }
        }
        if (builder.hasErrors() && faults.isEmpty()) {
            throw new RuleException(
                    Place.of(rules.isEmpty() ? "" : rules.get(0).place().file()),
                    "the list's rules do not compile: "
                            + builder.getErrors().iterator().next().getMessage(),
                    "Compiling rules needs a JDK, not only a JRE.");
        }
        faults.throwIfAny();
        return builder.getKnowledgePackages();
    }

    static KieBase assemble(Collection<KiePackage> packages) {
        KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration(null, LOADER);
        configuration.setOption(KieBaseMutabilityOption.DISABLED);
        // By default a constraint changes evaluator in mid-run, on another thread, and not always to the same effect.
        configuration.setOption(ConstraintJittingThresholdOption.get(0));
        InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(RuleBaseFactory.newRuleBase(configuration));
        base.addPackages(packages);
        return base;
    }
}
