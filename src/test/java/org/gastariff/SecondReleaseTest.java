package org.gastariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.internal.app.cli.Cli;
import org.gastariff.junit.Scenarios;
import org.gastariff.result.Settlement;
import org.gastariff.support.Scratch;
import org.gastariff.tools.InvoiceCheck;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The two promises, for the second release. ServerTest opens its workbench's draft. */
class SecondReleaseTest extends Scratch {
    /** Copied from the second release or written by it, and never to be edited. */
    private static final Path RELEASED = Path.of("src/test/resources/second-release");

    private static URLClassLoader loader;

    @BeforeAll
    static void openTheProgram() throws IOException {
        loader = new URLClassLoader(
                new URL[] {RELEASED.resolve("program").toUri().toURL()}, SecondReleaseTest.class.getClassLoader());
    }

    @AfterAll
    static void closeTheProgram() throws IOException {
        loader.close();
    }

    @TestFactory
    Stream<DynamicTest> itsRuleFoldersPassItsScenarios() throws IOException {
        try (Stream<Path> recipes = Files.list(RELEASED.resolve("recipes"))) {
            return Stream.concat(Stream.of(RELEASED, RELEASED.resolve("made-up-operator")), recipes.sorted())
                    .toList()
                    .stream()
                    .flatMap(stored -> Scenarios.tests(
                            Tariffs.load(stored.resolve("rules")),
                            stored.resolve("fixtures"),
                            stored.equals(RELEASED) ? 100 : 1));
        }
    }

    @Test
    void itsRuleFoldersStillPassCheck() {
        assertThat(Cli.run("check", "--rules", RELEASED.resolve("rules"), "--require-proof")
                        .done())
                .contains("0 faults in 7 lists");
    }

    @Test
    void itsInputGivesTheSameLinesByteForByte() throws IOException {
        assertThat(Cli.settle(RELEASED.resolve("fixtures/example"), "--rules", RELEASED.resolve("rules"))
                        .done())
                .isEqualTo(Files.readString(RELEASED.resolve("example-lines.csv")));
    }

    @Test
    void itsProgramRunsAsItWasCompiled() throws Exception {
        assertThat(loader.loadClass("MonthlyJob").getMethod("run", Path.class).invoke(null, RELEASED))
                .isEqualTo(Files.readString(RELEASED.resolve("program/output.txt")));
    }

    @Test
    void itsJsonReadsBackAsTheValuesThatItWasWrittenFrom() throws Exception {
        Class<?> job = loader.loadClass("MonthlyJob");
        Map<Object, Object> values =
                new HashMap<>((Map<?, ?>) job.getMethod("inputs").invoke(null));
        values.putAll((Map<?, ?>) job.getMethod("results", Path.class).invoke(null, RELEASED));
        assertThat(values).hasSize(19);
        for (var value : values.entrySet()) {
            String stored = Files.readString(RELEASED.resolve("json/" + value.getKey() + ".json"));
            Object read = JsonForm.read(stored, value.getValue().getClass());
            assertThat(withoutProse(read)).as(stored).isEqualTo(withoutProse(value.getValue()));
            assertThat(JsonForm.read(JsonForm.write(read), read.getClass())).isEqualTo(read);
            assertThat(JsonForm.write(read)).isEqualTo(stored);
        }
    }

    /** A later release may word its faults, notices and causes otherwise. */
    private static Object withoutProse(Object value) {
        if (value instanceof Settlement settlement) {
            return List.of(settlement.lines(), settlement.summary().totals());
        }
        if (value instanceof InvoiceCheck check) {
            return check.lines().stream()
                    .map(line -> List.of(line.status(), line.reference(), line.billed(), line.expected()))
                    .toList();
        }
        return value instanceof Fault fault ? List.of(fault.place(), fault.code()) : value;
    }

    @Test
    void allOfItsPublicMembersAreStillThere() throws Exception {
        List<String> released = Files.readAllLines(RELEASED.resolve("api.txt"));
        Set<String> present = new HashSet<>();
        for (String owner : released.stream()
                .map(member -> member.replaceFirst("\\(.*", "").replaceFirst(".* ", ""))
                .map(name -> name.replaceFirst("(\\.[A-Z][\\w$]*)\\..*", "$1"))
                .distinct()
                .toList()) {
            Class<?> type = Class.forName(owner);
            Stream.of(type.getMethods()).map(Method::toGenericString).forEach(present::add);
            Stream.of(type.getConstructors()).map(Constructor::toGenericString).forEach(present::add);
            Stream.of(type.getFields()).map(Field::toGenericString).forEach(present::add);
        }
        assertThat(present).containsAll(released);
    }

    @Test
    void allOfItsCommandsAndFlagsAreStillThere() throws IOException {
        for (String line : Files.readAllLines(RELEASED.resolve("commands.txt"))) {
            List<String> words = List.of(line.split(" "));
            assertThat(Cli.run(words.get(0), "--help").done().split("[^a-z-]+")).containsAll(words);
        }
    }
}
