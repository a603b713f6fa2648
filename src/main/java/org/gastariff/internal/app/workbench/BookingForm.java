package org.gastariff.internal.app.workbench;

import java.math.BigDecimal;
import java.net.HttpURLConnection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gastariff.Booking;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Yaml;
import org.gastariff.internal.input.Schemas;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.lists.Readings;
import org.gastariff.internal.report.Digest;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.JsonLines;
import org.gastariff.internal.tool.scenarios.HandSum;
import org.gastariff.internal.tool.scenarios.Provenance;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;
import org.gastariff.tools.LineChoice;
import org.gastariff.tools.Report;
import org.gastariff.tools.Tools;

/** The booking that the form describes: priced and explained, or written as a scenario. */
final class BookingForm {
    private static final String PARAMETER = "set:";

    private final Workspace work;
    private final Question question;
    private final boolean isShared;

    private final Map<String, String> cells = new LinkedHashMap<>();
    private SettleOptions options = SettleOptions.defaults();

    BookingForm(Workspace work) {
        this.work = work;
        this.question = work.question();
        PriceList list = Descriptor.read(work.files());
        this.isShared = list.isShared();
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
                list.seller(question.field("operator")).id(),
                "unit",
                list.unit().word()));
        question.form().forEach((name, value) -> {
            if (name.startsWith(PARAMETER) && !value.isEmpty()) {
                String parameter = name.substring(PARAMETER.length());
                options = options.set(parameter, FormNumber.readIfNumber(parameter, value));
            }
        });
    }

    /** As an input, and not a quote, so that the charges on its whole month are there too. */
    private <T> T price(Function<Input, T> tool) {
        try {
            return tool.apply(Input.empty().bookings(List.of(Booking.of(cells))));
        } catch (InputException refusal) {
            throw new InputException(
                    refusal.faults().stream().map(BookingForm::inForm).toList(), refusal.isTruncated());
        }
    }

    private static Fault inForm(Fault fault) {
        Place place = fault.place();
        return place.file().equals(Schemas.BOOKINGS.name())
                ? fault.withPlace(new Place("The booking", place.row(), place.column()))
                : fault;
    }

    Answer priced() {
        Tariffs tariffs = work.drafted();
        Map<String, Object> view = viewOf(price(input -> tariffs.settle(input, options)));
        String clause = question.field("why_not");
        view.put(
                "why_not",
                clause.isEmpty()
                        ? List.of()
                        : price(input -> Tools.of(tariffs).explain(input, LineChoice.all(), clause, options))
                                .content()
                                .whyNot());
        return Answer.text(HttpURLConnection.HTTP_OK, "application/json", Json.text(view));
    }

    /** The booking's own charges, to show or to download. */
    Answer quoted() {
        String subject = work.subject();
        Report<Settlement> quote = price(unused -> work.tools().quote(Booking.of(cells), options));
        Map<String, Object> view = viewOf(quote.content());
        view.put("seen", subject);
        return work.download()
                .map(format -> Answer.download(ToolViews.written(quote, format)))
                .orElseGet(() -> Answer.text(HttpURLConnection.HTTP_OK, "application/json", Json.text(view)));
    }

    private static Map<String, Object> viewOf(Settlement priced) {
        Map<String, Object> view = calculationsOf(priced.lines());
        view.put("totals", Digest.totals(priced.summary()));
        view.put("notices", FieldLabels.messagesOf(priced.summary().notices()));
        return view;
    }

    /** The lines as in a settlement's JSON, and the readings that they rest on. */
    static Map<String, Object> calculationsOf(List<ChargeLine> lines) {
        return Json.object(
                "lines", lines.stream().map(JsonLines::objectOf).toList(),
                "readings",
                        lines.stream()
                                .flatMap(line -> line.readings().stream())
                                .distinct()
                                .map(Readings::textOf)
                                .toList());
    }

    /** With the amounts that the author has typed or left. */
    Answer kept() {
        if (question.field("name").isBlank()) {
            throw new BadValue("the scenario needs a name");
        }
        List<ChargeLine> lines =
                price(input -> work.drafted().settle(input, options)).lines();
        Map<String, String> given = new LinkedHashMap<>(cells);
        given.keySet().removeAll(isShared ? List.of("id", "shipper") : List.of("id", "shipper", "operator"));
        given.values().removeIf(String::isEmpty);
        var text =
                new StringBuilder(options.settings().isEmpty() ? "" : "set: " + Yaml.mapOf(options.settings()) + "\n");
        text.append("bookings:\n  - " + Yaml.mapOf(given) + "\nexpect:\n  lines:" + (lines.isEmpty() ? " []\n" : "\n"));
        for (int i = 0; i < lines.size(); i++) {
            ChargeLine line = lines.get(i);
            text.append("    - {month: " + line.month() + ", charge: " + Yaml.scalarOf(line.charge()) + ", "
                    + expected(line, question.field("amount:" + i)) + "\n");
        }
        return new Additions(work).scenario(question.field("name"), text.toString());
    }

    /** The rules' own answer is on the screen, so typing it again is no ground for calling it worked out. */
    private static String expected(ChargeLine line, String typed) {
        if (HandSum.isOne(typed)) {
            String sum = OwnSums.read(typed);
            return "amount: " + HandSum.amountOf(sum).toPlainString() + "}  # " + sum;
        }
        String amount = FormNumber.read(line.charge(), typed);
        Provenance origin =
                new BigDecimal(amount).compareTo(line.amount()) == 0 ? Provenance.KEPT : Provenance.WORKED_OUT;
        return "amount: " + amount + ", " + origin.mark() + ": " + amount + "}";
    }
}
