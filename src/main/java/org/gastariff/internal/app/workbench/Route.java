package org.gastariff.internal.app.workbench;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.tool.newlist.Recipe;
import org.jspecify.annotations.Nullable;

/** Every request that the page can make, with who serves it and how. */
enum Route {
    STATE(Routes::state),
    FILE(Routes::file),
    DRAFT(Routes::draft),
    DISCARD(Routes::discard),
    DISCARD_ALL(Routes::discardAll),
    OVERRULE(Routes::overrule),
    UNDO(Routes::undo),
    REDO(Routes::redo),
    COMPLETE(Routes::complete),
    SAVE(Routes::save),
    UPLOAD(Routes::upload),
    REMOVE_UPLOAD(Routes::removeUpload),
    REMOVE_UPLOADS(Routes::removeUploads),
    EXAMPLE(Routes::example),

    LIST(Lane.QUICK, work -> new ListView(work).shown()),
    COMPILE(Lane.QUICK, ToolViews::requireCompiling),
    QUOTE(Lane.QUICK, work -> new BookingForm(work).priced()),
    KEEP(Lane.QUICK, work -> new BookingForm(work).kept()),
    FIGURES(Lane.QUICK, work -> new FigureGrid(work).shown()),
    SET_FIGURES(Lane.QUICK, work -> new FigureGrid(work).changed()),
    TABLE(Lane.QUICK, work -> new TableGrid(work).shown()),
    SET_TABLE(Lane.QUICK, work -> new TableGrid(work).changed()),
    RECIPES(Lane.QUICK, work -> Answer.json(Json.object("recipes", Recipe.all()))),
    ADD_RECIPE(Lane.QUICK, work -> new Additions(work).recipe()),
    NEW_FILE(Lane.QUICK, work -> new Additions(work).newFile()),
    RENAME_FILE(Lane.QUICK, work -> new Removals(work).renamed()),
    DELETE_FILE(Lane.QUICK, work -> new Removals(work).file()),
    REMOVE_CLAUSE(Lane.QUICK, work -> new Removals(work).clause()),
    REMOVE_SCENARIO(Lane.QUICK, work -> new Removals(work).scenario()),
    PROGRESS(Lane.QUICK, Progress::of),
    KEEP_EXAMPLE(Lane.QUICK, work -> new Additions(work).example()),
    ACCEPT(Lane.QUICK, work -> new ListView(work).accepted()),
    SUMS(Lane.QUICK, work -> new OwnSums(work).shown()),
    SET_SUMS(Lane.QUICK, work -> new OwnSums(work).recorded()),
    MARK_CHECKED(Lane.QUICK, work -> new Removals(work).uncheckedMarks()),
    NEW_LIST(Lane.IMPORTING, work -> new Additions(work).newList()),
    PROOFS(Lane.PROVING, ToolViews::proofs),
    COMPARE(Lane.SETTLING, work -> work.shown(ToolViews::comparison)),
    DIFF(Lane.SETTLING, work -> work.aboutDraft().shown(ToolViews::diff)),
    APPROVAL(Lane.SETTLING, work -> work.asChosen().shown(ToolViews::approval)),
    PRICES(Lane.SETTLING, work -> work.asChosen().shown(ToolViews::prices)),
    REPORT(Lane.SETTLING, work -> BillViews.settlement(work.asChosen())),
    OFFER_FORM(Lane.SETTLING, work -> BillViews.quoteForm(work.asChosen())),
    OFFER(Lane.SETTLING, work -> new BookingForm(work.asChosen()).quoted()),
    VERIFY(Lane.SETTLING, work -> new InvoiceView(work.asChosen()).shown()),
    INVOICE_LINE(Lane.SETTLING, work -> new InvoiceView(work.asChosen()).line()),
    LETTER(Lane.SETTLING, work -> new InvoiceView(work.asChosen()).letter()),
    OPTIMISE(Lane.SETTLING, work -> work.asChosen().shown(BillViews::plan));

    /** Which worker is asked, for how long, and with which of the user's files. */
    enum Lane {
        QUICK,
        IMPORTING,
        PROVING,
        SETTLING
    }

    /** Runs in the server, and runs no rule. */
    interface Service {
        Answer serve(Routes routes, Request request) throws IOException;
    }

    /** Runs in a worker. */
    interface Task {
        Answer answer(Workspace work) throws IOException;
    }

    /** The fields of a form, and the file that came with them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Request(Map<String, String> form, byte[] body) {
        String field(String name) {
            return form.getOrDefault(name, "");
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // They hold no state.
    final Service service;

    @SuppressWarnings("ImmutableEnumChecker")
    final @Nullable Task task;

    Route(Service service) {
        this.service = service;
        this.task = null;
    }

    Route(Lane lane, Task task) {
        this.service = (routes, request) -> routes.ask(lane, this, request);
        this.task = task;
    }

    static Route named(String word) {
        return Stream.of(values())
                .filter(route -> Text.wordOf(route).equals(word))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "There is no such request."));
    }
}
