package org.gastariff.internal.runtime.engine;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.language.Operation;
import org.gastariff.internal.lists.Readings;
import org.gastariff.internal.runtime.pricing.Steps;
import org.gastariff.internal.runtime.pricing.Worksheet;
import org.gastariff.result.ExactNumber;
import org.gastariff.result.Explanation;
import org.gastariff.result.Reading;

/** Writes a line's calculation as a sum that a person can redo. */
public final class ExplanationText {
    private static final int MOST_INPUTS = 6;

    private final StringBuilder text = new StringBuilder();
    private final Set<Explanation.Calculation> shown = new HashSet<>();

    private ExplanationText() {}

    static String of(Line line, List<Explanation.Part> parts) {
        var writer = new ExplanationText();
        writer.line("", line.toString());
        for (Explanation.Part part : parts) {
            writer.line("  ", part.priceList() + ", " + new Days(part.start(), part.end()));
            writer.calculation("  ", part.calculation());
        }
        if (parts.size() > 1) {
            writer.line(
                    "  ",
                    "Together: "
                            + parts.stream()
                                    .map(part -> shown(part.calculation().value()))
                                    .collect(joining(" + ")) + " = " + line.exact());
        }
        writer.line("  ", "Rounded: " + line.amount().toPlainString() + " " + line.currency());
        if (line.isEstimate()) {
            writer.line(
                    "  ",
                    "Estimate: "
                            + line.parts()
                                    .get(line.parts().size() - 1)
                                    .situation()
                                    .whyEstimated());
        }
        line.parts().stream()
                .flatMap(part -> notDue(part.sheet()).stream())
                .distinct()
                .forEach(text -> writer.line("  ", text));
        line.readings().forEach(reading -> writer.line("  ", inWords(reading)));
        return writer.text.toString();
    }

    private static String inWords(Reading reading) {
        return "Reading " + reading.id() + ": " + Readings.textOf(reading);
    }

    private static List<String> notDue(Worksheet sheet) {
        return sheet.notDue().entrySet().stream()
                .map(free -> (free.getKey().isEmpty() ? "No charge" : "Not due: " + free.getKey()) + ", by ["
                        + free.getValue().clause() + "] " + free.getValue())
                .toList();
    }

    /** For a fact that has no line. */
    public static String ofFree(Worksheet sheet) {
        var writer = new ExplanationText();
        writer.line("", sheet.fact().situation().scope().shipper() + ", " + sheet.fact());
        notDue(sheet).forEach(text -> writer.line("  ", text));
        sheet.remarkingRules().stream()
                .flatMap(rule -> rule.readings().stream())
                .distinct()
                .forEach(reading -> writer.line("  ", inWords(reading)));
        return writer.text.toString();
    }

    private void calculation(String indent, Explanation.Calculation calculation) {
        List<Explanation.Step> steps = calculation.steps();
        for (int i = 0; i < steps.size(); i++) {
            step(indent, steps.get(i), i == 0);
        }
        String value = shown(calculation.value());
        line(indent, "= " + (calculation.formula().equals(value) ? "" : calculation.formula() + " = ") + value);
    }

    private void step(String indent, Explanation.Step step, boolean first) {
        String sign = switch (Operation.inExplanation(step.operation())) {
            case FACTOR -> first ? "  " : "× ";
            case ADD -> first ? "  " : "+ ";
            case AT_LEAST, AT_MOST, MUST_EXCEED, LEFT_OUT ->
                "  " + step.operation().replace('-', ' ') + " ";
        };
        line(indent, sign + (step.formula() + " " + step.unit()).strip() + "  (" + step.label() + ")");
        String deeper = indent + "      ";
        line(
                deeper,
                "[" + step.clause() + "] " + step.rule().replaceFirst("^" + Pattern.quote(step.clause()) + " ", "")
                        + "  " + step.source().file() + ":" + step.source().row());
        step.overrides().forEach(rule -> line(deeper, "in place of \"" + rule + "\""));
        step.inputs().stream().limit(MOST_INPUTS).forEach(input -> line(deeper, "using " + input));
        if (step.inputs().size() > MOST_INPUTS) {
            line(deeper, "and " + (step.inputs().size() - MOST_INPUTS) + " more, which the JSON output lists");
        }
        for (Explanation.Calculation working : step.workings()) {
            if (shown.add(working)) {
                line(deeper, working.name() + ":");
                calculation(deeper + "| ", working);
            } else {
                line(deeper, working.name() + " = " + shown(working.value()) + ", as above");
            }
        }
    }

    private static String shown(ExactNumber number) {
        return Steps.fraction(number).toString();
    }

    private void line(String indent, String content) {
        text.append(indent).append(content).append('\n');
    }
}
