package org.gastariff.internal.tool.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.language.Rule;
import org.gastariff.internal.lists.ListFiles;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.runtime.drools.Rulebook;

/** A suite's result for a terminal, a browser and a build server. */
public final class SuiteReports {
    private SuiteReports() {}

    public static String text(Suite suite) {
        var text = new StringBuilder();
        suite.failed()
                .forEach(outcome -> text.append("FAILED ")
                        .append(outcome.scenario())
                        .append('\n')
                        .append(outcome.failures().stream()
                                .map(failure -> ("line " + failure.place().row() + ": "
                                                + failure.cause().stripTrailing())
                                        .indent(2))
                                .collect(joining()))
                        .append('\n'));
        text.append(suite.byList().toText());
        if (suite.rulebooks().size() == 1) {
            text.append('\n').append(suite.byClause(suite.rulebooks().get(0)).toText());
        }
        Grid uncovered = Grid.of("Rules that no passing scenario covers", "place", "clause", "rule");
        suite.uncovered().forEach(rule -> uncovered.add(rule.location(), rule.clause(), rule.name()));
        if (!uncovered.rows().isEmpty()) {
            text.append('\n').append(uncovered.toText());
        }
        return text + "\n" + verdict(suite) + "\n";
    }

    public static String verdict(Suite suite) {
        int failed = suite.failed().size();

        return suite.outcomes().isEmpty()
                ? "No scenario was found, so nothing is proven."
                : Text.count(suite.outcomes().size() - failed, "scenario") + " passed, " + failed
                        + " failed. Rules covered: " + suite.coverage() + "."
                        + (suite.origins().allMatch(Provenance.WORKED_OUT::equals)
                                ? ""
                                : " Amounts: " + Provenance.counted(suite.origins()) + ".");
    }

    public static Page page(Suite suite) {
        Page page = new Page("Rule coverage")
                .text("", verdict(suite), "A rule is covered when it takes effect in a scenario that passes.")
                .tables(suite.byList());
        if (!suite.failed().isEmpty()) {
            page.text("Failures")
                    .details(
                            List.of("scenario", "place"),
                            suite.failed().stream()
                                    .map(outcome -> new Page.Detail(
                                            List.of(
                                                    outcome.scenario().name(),
                                                    outcome.scenario().place()),
                                            outcome.report(),
                                            true))
                                    .toList());
        }
        for (Rulebook list : suite.rulebooks()) {
            page.tables(suite.byClause(list));
            ListFiles files = list.list().files();
            files.namesEndingIn(".drl")
                    .forEach(name -> page.source(
                            files.pathOf(name), annotated(suite, list, files.pathOf(name), files.text(name))));
        }
        return page;
    }

    private static List<Page.SourceLine> annotated(Suite suite, Rulebook list, String path, String text) {
        List<Page.SourceLine> lines = new ArrayList<>();
        text.lines().forEach(line -> lines.add(new Page.SourceLine(lines.size() + 1, line, "plain", "")));
        for (Rule rule : list.rules()) {
            int first = (int) rule.source().row();
            int count = suite.covering(list, rule).size();
            for (int line = first;
                    rule.source().file().equals(path)
                            && line <= list.modelOf(rule).at().lastLine();
                    line++) {
                lines.set(
                        line - 1,
                        new Page.SourceLine(
                                line,
                                lines.get(line - 1).text(),
                                count > 0 ? "covered" : "uncovered",
                                line > first ? "" : count > 0 ? Text.count(count, "scenario") : "not covered"));
            }
        }
        return lines;
    }

    /** Each rule's coverage is a test case too: skipped where no scenario covers it. A floor above 0 is one more. */
    public static void writeJunit(Suite suite, BigDecimal floor, OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, UTF_8.name());
            xml.writeStartDocument(UTF_8.name(), "1.0");
            xml.writeStartElement("testsuites");
            startSuite(
                    xml,
                    "scenarios",
                    Math.max(1, suite.outcomes().size()),
                    suite.outcomes().isEmpty() ? 1 : suite.failed().size(),
                    0);
            xml.writeStartElement("properties");
            for (Provenance origin : Provenance.values()) {
                writeProperty(xml, "amounts " + origin.mark().replace('-', ' '), (int)
                        suite.origins().filter(origin::equals).count());
            }
            xml.writeEndElement();
            if (suite.outcomes().isEmpty()) {
                writeCase(xml, "scenarios", "there are scenarios", "failure", verdict(suite));
            }
            for (Outcome outcome : suite.outcomes()) {
                writeCase(
                        xml,
                        outcome.scenario().place().file(),
                        outcome.scenario().name(),
                        "failure",
                        outcome.report());
            }
            xml.writeEndElement();
            int floors = floor.signum() > 0 ? 1 : 0;
            boolean reached = suite.coverage().reaches(floor);
            startSuite(
                    xml,
                    "rule coverage",
                    suite.coverage().whole() + floors,
                    reached ? 0 : 1,
                    suite.uncovered().size());
            if (floors > 0) {
                writeCase(
                        xml,
                        "rule coverage",
                        "at least " + floor.toPlainString() + "% of the rules are covered",
                        "failure",
                        reached ? "" : "Rules covered: " + suite.coverage());
            }
            for (Rulebook list : suite.rulebooks()) {
                for (Rule rule : list.rules()) {
                    writeCase(
                            xml,
                            list.list().id() + " " + rule.clause(),
                            rule.name(),
                            "skipped",
                            suite.covering(list, rule).isEmpty() ? "not covered" : "");
                }
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    private static void writeProperty(XMLStreamWriter xml, String name, int value) throws XMLStreamException {
        xml.writeEmptyElement("property");
        xml.writeAttribute("name", name);
        xml.writeAttribute("value", Integer.toString(value));
    }

    private static void startSuite(XMLStreamWriter xml, String name, int tests, int failures, int skipped)
            throws XMLStreamException {
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", name);
        xml.writeAttribute("tests", Integer.toString(tests));
        xml.writeAttribute("failures", Integer.toString(failures));
        xml.writeAttribute("errors", "0");
        xml.writeAttribute("skipped", Integer.toString(skipped));
    }

    private static void writeCase(XMLStreamWriter xml, String group, String name, String kind, String problem)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", Text.printable(group));
        xml.writeAttribute("name", Text.printable(name));
        if (!problem.isEmpty()) {
            xml.writeStartElement(kind);
            xml.writeAttribute(
                    "message", Text.printable(problem.lines().findFirst().orElse("")));
            xml.writeCharacters(problem.lines().map(Text::printable).collect(joining("\n")));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
