package org.gastariff.internal.runtime.drools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.io.ByteArrayResource;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.drools.mvel.expr.MVELDebugHandler;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.DeclarativeAgendaOption;
import org.kie.api.conf.EqualityBehaviorOption;
import org.kie.api.conf.EventProcessingOption;
import org.kie.api.conf.KieBaseMutabilityOption;
import org.kie.api.conf.MBeansOption;
import org.kie.api.conf.RemoveIdentitiesOption;
import org.kie.api.conf.SequentialOption;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderConfiguration;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.builder.conf.DefaultDialectOption;
import org.kie.internal.builder.conf.LanguageLevelOption;
import org.kie.internal.builder.conf.PropertySpecificOption;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import org.kie.internal.conf.ParallelExecutionOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Compiles rules with drools-mvel. It uses no KieRepository, so rule sets in one JVM cannot meet. */
public final class Compiler implements Backend {
    static final ClassLoader LOADER = Compiler.class.getClassLoader();
    private static final Logger LOG = LoggerFactory.getLogger(Compiler.class);

    @Override
    public KieBase build(String drl) {
        return assemble(compile(drl));
    }

    static Collection<KiePackage> compile(String drl) {
        LOG.debug("Compiling {}", drl);
        KnowledgeBuilderConfiguration configuration =
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(null, LOADER);
        configuration.setOption(PropertySpecificOption.DISABLED);
        configuration.setOption(DefaultDialectOption.get("java"));
        configuration.setOption(LanguageLevelOption.DRL6);
        leaveNoProperty();
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(configuration);
        builder.add(new ByteArrayResource(drl.getBytes(UTF_8), UTF_8.name()), ResourceType.DRL);
        if (builder.hasErrors()) {
            LOG.error("The emitted DRL does not compile: {}", builder.getErrors());
            throw new IllegalStateException("the rules are valid, but could not be compiled; the log has the cause");
        }
        return builder.getKnowledgePackages();
    }

    /** Drools writes its debug switch into the host's system properties when it first reads it. */
    private static synchronized void leaveNoProperty() {
        boolean wasAbsent = System.getProperty(MVELDebugHandler.DEBUG_LAUNCH_KEY) == null;
        MVELDebugHandler.isDebugMode();
        if (wasAbsent) {
            System.clearProperty(MVELDebugHandler.DEBUG_LAUNCH_KEY);
        }
    }

    static KieBase assemble(Collection<KiePackage> packages) {
        KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration(null, LOADER);
        configuration.setOption(KieBaseMutabilityOption.DISABLED);
        // A host may have set any of these for its own rules.
        configuration.setOption(SequentialOption.NO);
        configuration.setOption(ParallelExecutionOption.SEQUENTIAL);
        configuration.setOption(EqualityBehaviorOption.IDENTITY);
        configuration.setOption(EventProcessingOption.CLOUD);
        configuration.setOption(DeclarativeAgendaOption.DISABLED);
        configuration.setOption(RemoveIdentitiesOption.NO);
        configuration.setOption(MBeansOption.DISABLED);
        // By default a constraint changes evaluator in mid-run, on another thread, and not always to the same effect.
        configuration.setOption(ConstraintJittingThresholdOption.get(0));
        InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(RuleBaseFactory.newRuleBase(configuration));
        base.addPackages(packages);
        return base;
    }
}
