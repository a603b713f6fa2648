package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drools.model.codegen.ExecutableModelProject;
import org.gastariff.internal.drl.Compiler;
import org.gastariff.internal.drl.RuleText;
import org.gastariff.internal.engine.Engine;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.gastariff.junit.Scenarios;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.kie.api.builder.model.KieModuleModel;

/** drools-mvel is deprecated upstream. The rules must give the same answers on its successor. */
class ExecutableModelTest {
    private static KieBase build(PriceList list, List<RuleText> rules, Runnable lint) {
        lint.run();
        KieServices kie = KieServices.get();
        ReleaseId id = kie.newReleaseId("org.gastariff", list.id(), "1");
        KieModuleModel module = kie.newKieModuleModel().setConfigurationProperty("drools.propertySpecific", "DISABLED");
        KieFileSystem files = kie.newKieFileSystem()
                .generateAndWritePomXML(id)
                .writeKModuleXML(module.toXML())
                .write("src/main/resources/gastariff/list.drl", Compiler.sourceOf(rules));
        KieBuilder builder = kie.newKieBuilder(files).buildAll(ExecutableModelProject.class);
        assertThat(builder.getResults().getMessages(Message.Level.ERROR)).isEmpty();
        return kie.newKieContainer(id).getKieBase();
    }

    @Test
    void droolsMvelIsNotThere() {
        assertThatThrownBy(() -> Class.forName("org.drools.mvel.MVELConstraint"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    @TestFactory
    Stream<DynamicTest> everyScenarioPasses() {
        return Stream.of(Path.of(""), Path.of("src/test/resources/made-up-operator"))
                .flatMap(root -> Scenarios.tests(
                        Internals.tariffsOf(
                                Engine.of(RuleFolders.read(root.resolve("rules")), ExecutableModelTest::build)),
                        root.resolve("fixtures"),
                        100));
    }
}
