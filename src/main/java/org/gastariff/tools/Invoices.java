package org.gastariff.tools;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gastariff.internal.api.AddedLater;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.tool.verify.BillSource;
import org.gastariff.result.ChargeLine;
import org.jspecify.annotations.Nullable;

/**
 * What was billed, and how to compare it with the list: our own lines or their JSON, tables, XRechnung, or ZUGFeRD, which needs
 * {@code org.apache.pdfbox:pdfbox}. Immutable; each method gives a changed copy.
 *
 * <pre>{@code
 * Invoices invoices = Invoices.files(Path.of("march.xml")).mapping(Path.of("names.csv"));
 * boolean agrees = tools.verify(input, invoices, SettleOptions.defaults()).content().agrees();
 * }</pre>
 */
public final class Invoices {
    final List<Supplier<BillSource>> files;
    final @Nullable Supplier<NamedFile> mapping;
    final BigDecimal tolerance;
    final @Nullable Letter letter;

    /**
     * What the HTML report, which is a letter, needs besides the invoice.
     *
     * @param language {@code en} or {@code de}
     * @param sender the lines of an address; empty for those that the invoice states, as are the next two
     * @param replyBy not before the date; null for 14 days after it, or the Monday after if that is a weekend
     */
    public record Letter(
            String language,
            List<String> sender,
            List<String> recipient,
            String invoiceNumber,
            LocalDate date,
            @AddedLater @Nullable LocalDate replyBy) {
        /** With the usual time for the reply. */
        public Letter(
                String language, List<String> sender, List<String> recipient, String invoiceNumber, LocalDate date) {
            this(language, sender, recipient, invoiceNumber, date, null);
        }
    }

    private Invoices(
            List<Supplier<BillSource>> files,
            @Nullable Supplier<NamedFile> mapping,
            BigDecimal tolerance,
            @Nullable Letter letter) {
        this.files = files;
        this.mapping = mapping;
        this.tolerance = tolerance;
        this.letter = letter;
    }

    /** They are read when they are used. */
    public static Invoices files(Path... paths) {
        return new Invoices(
                Stream.of(paths)
                        .<Supplier<BillSource>>map(path -> () -> new BillSource.File(NamedFile.of(path)))
                        .toList(),
                null,
                new BigDecimal("0.01"),
                null);
    }

    /** With one more, whose name is only for messages. */
    public Invoices file(String name, byte[] content) {
        return with(new BillSource.File(inMemory(name, content).get()));
    }

    /**
     * With charge lines that were billed, such as an earlier settlement's or correction's.
     *
     * @param name tells them from the others in messages
     */
    public Invoices lines(String name, Collection<? extends ChargeLine> lines) {
        return lineStream(name, List.copyOf(lines)::stream);
    }

    /** The same from a stream, such as a query's. Each check or correction opens it once, and closes it. */
    public Invoices lineStream(String name, Supplier<? extends Stream<? extends ChargeLine>> lines) {
        return with(BillSource.Lines.of(requireNonNull(name), requireNonNull(lines)));
    }

    private Invoices with(BillSource source) {
        return new Invoices(
                Stream.concat(files.stream(), Stream.<Supplier<BillSource>>of(() -> source))
                        .toList(),
                mapping,
                tolerance,
                letter);
    }

    /** A table that translates the operator's names. */
    public Invoices mapping(Path path) {
        return new Invoices(files, () -> NamedFile.of(path), tolerance, letter);
    }

    /** The same from its content. */
    public Invoices mapping(String name, byte[] content) {
        return new Invoices(files, inMemory(name, content), tolerance, letter);
    }

    /** The difference that each line may have; 0.01 by default. */
    public Invoices tolerance(BigDecimal amount) {
        return new Invoices(files, mapping, requireNonNull(amount), letter);
    }

    /** Without it there is no HTML report. */
    public Invoices letter(Letter details) {
        return new Invoices(files, mapping, tolerance, requireNonNull(details));
    }

    static Supplier<NamedFile> inMemory(String name, byte[] content) {
        var document = new NamedFile(name, Content.of(content.clone()));
        return () -> document;
    }

    List<BillSource> documents() {
        if (files.isEmpty()) {
            throw new BadValue("no invoice is given");
        }
        return files.stream().map(Supplier::get).toList();
    }

    @Nullable
    NamedFile mappingDocument() {
        return mapping == null ? null : mapping.get();
    }
}
