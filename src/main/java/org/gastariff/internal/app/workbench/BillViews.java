package org.gastariff.internal.app.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.fault.RuleException;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.Descriptor;
import org.gastariff.internal.lists.PriceList;
import org.gastariff.internal.report.Json;
import org.gastariff.result.Format;
import org.gastariff.tools.BookingPlan;
import org.gastariff.tools.PlanWishes;
import org.gastariff.tools.Report;

/** The views that price the user's files and bookings: a settlement, a quote's form, and a plan. */
final class BillViews {
    private BillViews() {}

    /** Lines are streamed, so there is no result to keep for a download. */
    static Answer settlement(Workspace work) throws IOException {
        String subject = work.subject();
        var out = new ByteArrayOutputStream();
        work.tools()
                .settle(
                        work.input(),
                        FormOptions.of(work.question()),
                        work.download().orElse(Format.HTML),
                        out);
        return work.download().isPresent()
                ? Answer.download(out.toByteArray())
                : Answer.json(Json.object("html", out.toString(UTF_8), "seen", subject));
    }

    /** Of the list that is asked for, or else the first. One that cannot be read leaves the choice of another. */
    static Answer quoteForm(Workspace work) {
        List<String> ids = work.drafted().listIds();
        if (ids.isEmpty()) {
            throw new BadValue("there is no price list yet");
        }
        String id = ids.contains(work.field("list")) ? work.field("list") : ids.get(0);
        Map<String, Object> offer = Json.object("lists", ids, "list", id);
        try {
            PriceList list = Descriptor.read(
                    Workspace.listIn(work.question().drafted(), id).orElseThrow());
            offer.putAll(Json.object(
                    "form",
                    ListView.formOf(list),
                    "from",
                    list.validity().first().toString()));
        } catch (RuleException unreadable) {
            offer.put("faults", Answers.faultsOf(unreadable.faults(), Folders.RULES));
        }
        return Answer.json(offer);
    }

    static ToolViews.Result plan(Workspace work) {
        Report<BookingPlan> report =
                work.tools().optimise(work.input(), wishesOf(work), FormOptions.of(work.question()));
        return new ToolViews.Result(
                report,
                () -> Json.object(
                        "html",
                        ToolViews.htmlOf(report),
                        "alternatives",
                        report.content().alternatives()));
    }

    private static PlanWishes wishesOf(Workspace work) {
        String margin = work.field("margin").strip().replaceFirst(" ?%$", "");
        String limit = work.field("max_bookings").strip();
        if (!limit.matches("|[1-9]\\d{0,5}")) {
            throw new BadValue(
                    Text.quoted(limit) + " is not a number of bookings",
                    "Write a whole number from 1, or leave the field empty.");
        }
        return new PlanWishes(
                margin.isEmpty() ? BigDecimal.ZERO : new BigDecimal(FormNumber.read("the margin", margin)),
                Stream.of(work.field("products").split("[, ]+", -1))
                        .filter(word -> !word.isEmpty())
                        .toList(),
                work.field("new_only").isEmpty(),
                limit.isEmpty() ? 0 : Integer.parseInt(limit),
                true);
    }
}
