package org.gastariff.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gastariff.internal.base.Host;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.report.CsvWriter;
import org.gastariff.internal.report.DraftStamp;
import org.gastariff.internal.report.Grid;
import org.gastariff.internal.report.Json;
import org.gastariff.internal.report.Page;
import org.gastariff.internal.report.Spreadsheet;
import org.gastariff.result.Format;
import org.gastariff.result.Notice;
import org.gastariff.result.Summary;
import org.jspecify.annotations.Nullable;

/**
 * What a tool found, as a value and in the forms that the command line writes. HTML needs {@code gg.jte:jte-runtime}
 * on the class path, and xlsx {@code org.dhatim:fastexcel}.
 * <pre>{@code
 * Report<ListDiff> report = tools.diff(tariffs, "acme-2026", "acme-2027");
 * if (!report.content().provedSame()) {
 *     report.write(Format.HTML, out);
 * }
 * }</pre>
 *
 * @param <T> the value
 */
public final class Report<T> {
    /** Writes one format. */
    interface Writer {
        void write(OutputStream out) throws IOException;
    }

    private final Lazy<T> content;
    private final List<Notice> notices;
    private final Map<Format, Writer> writers = new EnumMap<>(Format.class);
    private @Nullable Supplier<String> overview;
    private boolean onDraft;

    Report(Supplier<T> content, List<Notice> notices) {
        this.content = new Lazy<>(content);
        this.notices = List.copyOf(notices);
    }

    Report<T> as(Format format, Writer writer) {
        writers.put(format, writer);
        return this;
    }

    Report<T> asText(Supplier<String> text) {
        return as(Format.TEXT, out -> out.write(stamped(text.get()).getBytes(UTF_8)));
    }

    Report<T> asCsv(Supplier<Grid> table) {
        return as(Format.CSV, out -> CsvWriter.write(table.get(), out));
    }

    Report<T> asJson(Supplier<Map<String, Object>> tree) {
        return as(Format.JSON, out -> Json.write(onDraft ? DraftStamp.on(tree.get()) : tree.get(), out));
    }

    Report<T> asXlsx(Supplier<List<Grid>> sheets) {
        return as(Format.XLSX, out -> Spreadsheet.write(sheets.get(), onDraft, out));
    }

    Report<T> asPage(Supplier<Page> page) {
        return asHtml(stamped -> page.get().onDraft(stamped).html());
    }

    /** The page is told whether it must bear the draft's stamp. */
    Report<T> asHtml(Function<Boolean, String> page) {
        return as(Format.HTML, out -> out.write(page.apply(onDraft).getBytes(UTF_8)));
    }

    Report<T> inShort(Supplier<String> text) {
        overview = text;
        return this;
    }

    Report<T> onDraft(boolean stamped) {
        onDraft = stamped;
        return this;
    }

    Summary stamped(Summary summary) {
        return onDraft ? DraftStamp.on(summary) : summary;
    }

    private String stamped(String text) {
        return onDraft ? DraftStamp.TEXT + "\n\n" + text : text;
    }

    /** The result as an immutable value. */
    public T content() {
        return content.get();
    }

    /** What the tool assumed or passed over on its way. */
    public List<Notice> notices() {
        return onDraft ? DraftStamp.before(notices) : notices;
    }

    /** Those that {@link #write} takes. */
    public List<Format> formats() {
        return List.copyOf(writers.keySet());
    }

    /**
     * Writes the result, and leaves the stream open.
     *
     * @throws IllegalArgumentException if the format is not one of {@link #formats()}
     * @throws IOException if the stream does
     */
    public void write(Format format, OutputStream out) throws IOException {
        Writer writer = writers.get(format);
        if (writer == null) {
            throw new IllegalArgumentException("this report has the formats " + formats() + ", and not " + format);
        }
        requireLibraryFor(format);
        writer.write(out);
    }

    static void requireLibraryFor(Format format) {
        if (format == Format.HTML) {
            Host.require("gg.jte.TemplateEngine", "gg.jte:jte-runtime", "writing HTML");
        } else if (format == Format.XLSX) {
            Host.require("org.dhatim.fastexcel.Workbook", "org.dhatim:fastexcel", "writing xlsx");
        }
    }

    /** The result for people. Its wording may change. */
    public String text() {
        var out = new ByteArrayOutputStream();
        try {
            write(Format.TEXT, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(UTF_8);
    }

    /** The text's conclusion. */
    public String overview() {
        return overview == null ? text() : stamped(overview.get());
    }
}
