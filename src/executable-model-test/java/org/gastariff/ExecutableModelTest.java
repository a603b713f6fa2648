package org.gastariff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.drools.model.codegen.ExecutableModelProject;
import org.gastariff.generated.GeneratedConditions;
import org.gastariff.internal.api.RuleSet;
import org.gastariff.internal.base.Sha256;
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
    private static KieBase build(String drl) {
        KieServices kie = KieServices.get();
        ReleaseId id = kie.newReleaseId("org.gastariff", Sha256.of(drl.getBytes(UTF_8)), "1");
        KieModuleModel module = kie.newKieModuleModel().setConfigurationProperty("drools.propertySpecific", "DISABLED");
        KieFileSystem files = kie.newKieFileSystem()
                .generateAndWritePomXML(id)
                .writeKModuleXML(module.toXML())
                .write("src/main/resources/gastariff/list.drl", drl);
        KieBuilder builder = kie.newKieBuilder(files).buildAll(ExecutableModelProject.class);
        assertThat(builder.getResults().getMessages(Message.Level.ERROR)).isEmpty();
        return kie.newKieContainer(id).getKieBase();
    }

    @Test
    void droolsMvelIsNotThere() {
        assertThatThrownBy(() -> Class.forName("org.drools.mvel.MVELConstraint"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void generatedConditionsMeanWhatExactFractionsSay() {
        GeneratedConditions.assertAgreement(ExecutableModelTest::build, 0);
    }

    @Test
    void textStaysText() {
        GeneratedConditions.assertTextStaysText(ExecutableModelTest::build);
    }

    @TestFactory
    Stream<DynamicTest> everyScenarioPasses() {
        return Stream.of(Path.of(""), Path.of("src/test/resources/made-up-operator"))
                .flatMap(root -> Scenarios.tests(
                        new Tariffs(
                                new RuleSet(RuleFolders.read(root.resolve("rules")), ExecutableModelTest::build),
                                false),
                        root.resolve("fixtures"),
                        100));
    }
}
