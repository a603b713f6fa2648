package org.gastariff.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gastariff.internal.base.Host;
import org.gastariff.internal.base.Lazy;
import org.gastariff.result.Format;
import org.gastariff.result.Notice;

/**
 * What a tool found, as a value and in the forms that the command line writes. HTML needs {@code gg.jte:jte-runtime}
 * on the class path, and xlsx {@code org.dhatim:fastexcel}.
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
    private Supplier<String> overview = this::text;

    Report(Supplier<T> content, List<Notice> notices) {
        this.content = new Lazy<>(content);
        this.notices = List.copyOf(notices);
    }

    Report<T> as(Format format, Writer writer) {
        writers.put(format, writer);
        return this;
    }

    Report<T> asText(Supplier<String> text) {
        return as(Format.TEXT, out -> out.write(text.get().getBytes(UTF_8)));
    }

    Report<T> inShort(Supplier<String> text) {
        overview = text;
        return this;
    }

    public T content() {
        return content.get();
    }

    public List<Notice> notices() {
        return notices;
    }

    public List<Format> formats() {
        return List.copyOf(writers.keySet());
    }

    /** In one of {@link #formats()}. The stream is left open. */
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

    /** For people. */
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
        return overview.get();
    }
}
