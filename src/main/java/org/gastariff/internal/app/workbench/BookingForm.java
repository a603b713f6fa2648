package org.gastariff.internal.app.workbench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.input.RunOptions;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.input.Source;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.JsonLines;
import org.gastariff.internal.runtime.engine.Engine;
import org.gastariff.internal.runtime.engine.FinishedRun;
import org.gastariff.internal.runtime.engine.Line;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.gastariff.internal.tool.explain.WhyNotAnswers;
import org.gastariff.result.Reading;

/** The booking that the form describes: priced and explained, or written as a scenario. */
final class BookingForm {
    private static final String PARAMETER = "set:";

    private final Workspace work;
    private final Question question;
    private final Engine engine;
    private final PriceList list;
    private final Map<String, String> cells = new LinkedHashMap<>();
    private final List<Worksheet> sheets = new ArrayList<>();
    private RunOptions options = RunOptions.DEFAULT;

    BookingForm(Workspace work) {
        this.work = work;
        this.question = work.question();
        this.engine = work.engine();
        this.list = engine.catalog().list(question.field("list"));
        Schemas.BOOKINGS.columns().forEach(column -> cells.put(column, question.field(column)));
        for (String column : Schemas.BOOKINGS.numbers()) {
            cells.computeIfPresent(
                    column, (name, typed) -> typed.isBlank() ? "" : FormNumber.read("the " + name, typed));
        }
        cells.putAll(Map.of(
                "id",
                "B1",
                "shipper",
                "Shipper",
                "operator",
                list.operator(),
                "unit",
                list.unit().word()));
        question.form().forEach((name, value) -> {
            if (name.startsWith(PARAMETER) && !value.isEmpty()) {
                String parameter = name.substring(PARAMETER.length());
                options = options.setting(parameter, FormNumber.readIfNumber(parameter, value));
            }
        });
    }

    private FinishedRun price() {
        return engine.start(List.of(Source.rows(Schemas.BOOKINGS, "The booking", List.of(cells))), options)
                .showing(sheets::add)
                .collect();
    }

    Answer priced() {
        return Answer.json(view());
    }

    private Map<String, Object> view() {
        FinishedRun priced = price();
        String clause = question.field("why_not");
        return Json.object(
                "lines",
                priced.lines().stream().map(JsonLines::objectOf).toList(),
                "totals",
                Digest.totals(priced.summary()),
                "readings",
                priced.lines().stream()
                        .flatMap(line -> line.readings().stream())
                        .distinct()
                        .map(Reading::text)
                        .toList(),
                "notices",
                FieldLabels.messagesOf(priced.summary().notices()),
                "why_not",
                clause.isEmpty() ? List.of() : WhyNotAnswers.of(engine, sheets, clause));
    }

    /** The author confirms or corrects each amount, since a scenario that copies the rules' answer proves nothing. */
    Answer kept() {
        if (question.field("name").isBlank()) {
            throw new BadValue("the scenario needs a name");
        }
        List<Line> lines = price().lines();
        Map<String, String> given = new LinkedHashMap<>(cells);
        given.keySet().removeAll(List.of("id", "shipper", "operator"));
        given.values().removeIf(String::isEmpty);
        var text =
                new StringBuilder(options.settings().isEmpty() ? "" : "set: " + Yaml.mapOf(options.settings()) + "\n");
        text.append("bookings:\n  - " + Yaml.mapOf(given) + "\nexpect:\n  lines:" + (lines.isEmpty() ? " []\n" : "\n"));
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            text.append("    - {month: " + line.month() + ", charge: " + Yaml.scalarOf(line.charge()) + ", amount: "
                    + FormNumber.read(line.charge(), question.field("amount:" + i)) + "}\n");
        }
        return new Additions(work).scenario(question.field("name"), text.toString());
    }
}
