package org.gastariff.internal.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.generated.MadeUpList;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.RuleFolders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
    private static final String FREE = "price.noCharge($c);";
    private static final String[] PIECES =
            ("( ) , ; . : \" \\ / * /* // - ! && || == < > = % + $c $x @ \n rule when then end not exists in matches contains "
                            + "price Figure true days point value 0 1.5 027 \"\" \"2%\" Row( Parameter( column( ' \u00a0 \0 { }")
                    .split(" ");

    private static ListModel modelOf(String rules) {
        return ListModel.of(Descriptor.read(MadeUpList.files(MadeUpList.DESCRIPTOR, rules)));
    }

    private static String faultIn(String rules) {
        RuleException refusal = catchThrowableOfType(RuleException.class, () -> modelOf(rules));
        assertThat(refusal).as("the refusal of " + Text.quoted(rules)).isNotNull();
        return refusal.getMessage();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java.lang.System.exit(1) == 0",
                "point.getClass().forName(\"x\") == point",
                "$c.class.name == \"x\"",
                "$c.situation.list == $c",
                "$c.situation().market() == $c",
                "this.toString() == \"x\"",
                "new java.io.File(\"x\").exists()",
                "Field.DAYS.of($c) == 1",
                "point.length() > 1",
                "eval(true)",
                "point instanceof String",
                "point == \"N\\u0022) || eval(true"
            })
    void aConditionCanNameNoClassMethodOrFile(String condition) {
        assertThat(faultIn(MadeUpList.rule("Reach", "$c : Capacity(" + condition + ")", FREE)))
                .contains("rules.drl, line 1, column", "\"Reach\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.exit(1);",
                "price.getClass();",
                "price.wait();",
                "price.notice($c, System.getenv(\"HOME\"));",
                "price.notice($c, \"\" + new java.io.File(\"x\").delete());",
                "price.notice($c, \"\" + drools);",
                "price.notice($c, \"\" + kcontext.getKieRuntime());",
                "price.notice($c, $c.situation().toString());",
                "price.of($c).factor(\"a\", Words.figure(\"1\"));",
                "price.of($c).factor(\"a\", figure(\"1\").getClass());",
                "price.of($c).factor(\"a\", \"1\").notify();",
                "Figure f = new Figure() { };",
                "Figure f = ((java.util.function.Supplier<Figure>) () -> null).get();",
                "\\u0053ystem.exit(1);",
                "insert($c);",
                "update($c);",
                "while (true) { }",
                "price = null;"
            })
    void aConsequenceCanOnlyPrice(String statement) {
        assertThat(faultIn(MadeUpList.rule("Reach", "$c : Capacity()", statement)))
                .contains("rules.drl, line 1, column", "\"Reach\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import java.io.File;",
                "global java.util.List list;",
                "function void f() { }",
                "declare Thing end",
                "query q() end",
                "dialect \"mvel\"",
                "rule r extends q @clause(\"1\") when $c : Capacity() then price.noCharge($c); end",
                "rule r @clause(\"1\") when $c : Capacity() java.io.File() then price.noCharge($c); end",
                "rule r @clause(\"1\") when $c : Capacity() Row(table == \"steps\") from $c then price.noCharge($c); end",
                "rule r @clause(\"1\") when $c : Capacity() Row(table == \"../../secret\") then price.noCharge($c); end",
                "rule r @clause(\"1\") when $c : Capacity() accumulate(Row(); count()) then price.noCharge($c); end"
            })
    void aFileHoldsOnlyRulesAboutTheList(String text) {
        assertThat(faultIn(text)).contains("rules.drl, line 1, column");
    }

    @Test
    void commentsNeverReachDrools() {
        String hidden =
                MadeUpList.rule("r", "$c : Capacity()", FREE + " // \\u000a System.exit(1);\n /* System.exit(1); */");

        assertThat(org.gastariff.internal.runtime.drools.Emitter.drlOf(
                        modelOf(hidden).models()))
                .doesNotContain("System");
    }

    static Stream<String> beyondTheLimits() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> ", $a" + (i + 1) + " : $a" + i + " * $a" + i)
                .collect(joining());
        String figures = IntStream.range(0, 60)
                .mapToObj(i -> "Figure f" + (i + 1) + " = f" + i + ".times(f" + i + ");")
                .collect(joining());
        return Stream.of(
                MadeUpList.rule("r", "$c : Capacity(" + "(".repeat(21) + "first" + ")".repeat(21) + ")", FREE),
                MadeUpList.rule("r", "$c : Capacity(" + "(".repeat(100_000) + ")", FREE),
                MadeUpList.rule("r", "$c : Capacity(" + "!".repeat(4000) + "first)", FREE),
                MadeUpList.rule("r", "$c : Capacity(" + "days + ".repeat(2000) + "1 > 0)", FREE),
                MadeUpList.rule("r", "$c : Capacity(" + "false || ".repeat(2000) + "first)", FREE),
                MadeUpList.rule("r", "$c : Capacity((days > 1)" + " == (days > 2)".repeat(100) + ")", FREE),
                MadeUpList.rule("r", "$c : Capacity($a0 : days" + doubling + ", $a60 > 0)", FREE),
                MadeUpList.rule("r", "$c : Capacity(days > " + "9".repeat(100_000) + ")", FREE),
                MadeUpList.rule("r", "$c : Capacity()", "Figure f0 = days($c);" + figures),
                MadeUpList.rule("r", "$c : Capacity()", "price.notice($c, \"" + "x".repeat(5001) + "\");"),
                MadeUpList.rule("r", "$c : Capacity()" + " Row(table == \"steps\")".repeat(30), FREE),
                MadeUpList.rule("r", "$c : Capacity()", FREE).repeat(5001),
                " ".repeat(4_000_001));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("beyondTheLimits")
    @Timeout(60)
    void whatIsTooDeepOrTooLargeIsRefusedWithItsLimit(String rules) {
        assertThat(faultIn(rules)).containsPattern("the limit of \\d+");
    }

    @Test
    @Timeout(600)
    @Tag("slow")
    void damagedRulesGiveAModelThatCompilesOrFaultsWithPlaces() {
        var random = new Random(2018);
        List<PriceList> lists =
                RuleFolders.bundled().stream().map(Descriptor::read).toList();
        Set<RuleModel> changed = new LinkedHashSet<>();
        int refused = 0;
        for (int round = 0; round < 10 * Integer.getInteger("fuzz.rounds", 300); round++) {
            ListFiles files = lists.get(random.nextInt(lists.size())).files();
            List<String> names = files.namesEndingIn(".drl");
            String name = names.get(random.nextInt(names.size()));
            try {
                ListModel.of(Descriptor.read(files.with(name, damaged(files.text(name), random)))).models().stream()
                        .filter(rule -> rule.at().place().file().endsWith(name)
                                && !files.text(name).contains(rule.at().text()))
                        .forEach(changed::add);
            } catch (RuleException refusal) {
                refused++;
                assertThat(refusal.faults())
                        .allMatch(fault -> fault.place().row() > 0
                                && !fault.place().column().isEmpty());
                assertThat(refusal.getMessage()).doesNotContainPattern("Exception|(?i)mvel|drools");
            }
        }
        assertThat(refused).isPositive();
        assertThat(new org.gastariff.internal.runtime.drools.Compiler()
                        .build(org.gastariff.internal.runtime.drools.Emitter.drlOf(List.copyOf(changed)))
                        .getKiePackage("gastariff")
                        .getRules())
                .hasSameSizeAs(changed);
    }

    private static String damaged(String whole, Random random) {
        var text = new StringBuilder(whole);
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int length = random.nextInt(30) == 0 ? text.length() : random.nextInt(3) * random.nextInt(8);
            text.replace(
                    at,
                    at + length,
                    random.nextInt(5) == 0
                            ? ""
                            : " ".repeat(random.nextInt(2)) + PIECES[random.nextInt(PIECES.length)] + " ");
        }
        return text.toString();
    }

    @Test
    void theManualListsEveryFieldAndWordAsTheModelHasIt() throws IOException {
        String manual = Files.readString(Path.of("docs/rules.md"));
        for (Field field : EnumSet.complementOf(EnumSet.of(Field.ITSELF, Field.CONTRACT))) {
            String owners = field.owners().equals(FactType.PRICED)
                    ? "all five"
                    : field.owners().equals(FactType.LOCATED)
                            ? "all but `Invoice`"
                            : field.owners().stream()
                                    .map(owner -> "`" + owner + "`")
                                    .collect(joining(", "));
            assertThat(manual)
                    .contains("| %s | `%s%s` | %s | %s |"
                            .formatted(
                                    owners,
                                    field.spellings().get(0),
                                    field.takesColumn() ? "(\"name\")" : "",
                                    Text.wordOf(field.type()),
                                    field.about()));
        }
        for (Word word : Word.values()) {
            assertThat(manual).contains("| `" + word.usage() + "` | " + word.about() + " |");
        }
    }
}
