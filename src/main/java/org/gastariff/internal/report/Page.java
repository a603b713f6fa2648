package org.gastariff.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One self-contained HTML page. The templates escape all text. */
public final class Page {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Page.class.getClassLoader(), "org.gastariff.internal.templates");

    /** A row that opens to a longer text. */
    public record Detail(List<Object> cells, String text, boolean open) {}

    /** A line of a rule file; the state is a style class. */
    public record SourceLine(int number, String text, String state, String note) {}

    /** One piece of the page, under a heading unless that is empty. */
    public record Block(
            String heading,
            List<String> paragraphs,
            List<Grid> grids,
            List<Chart> charts,
            List<String> detailColumns,
            List<Detail> details,
            List<SourceLine> source,
            List<List<String>> items) {}

    private final String title;
    private final List<Block> blocks = new ArrayList<>();
    private boolean onDraft;

    public Page(String title) {
        this.title = title;
    }

    public Page text(String heading, String... paragraphs) {
        return add(new Block(
                heading, List.of(paragraphs), List.of(), List.of(), List.of(), List.of(), List.of(), List.of()));
    }

    /** A numbered list, in which each item is a headline and further lines. */
    public Page items(List<List<String>> items) {
        return add(new Block("", List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), items));
    }

    /** Side by side where there is room. Empty ones are left out. */
    public Page tables(Grid... grids) {
        return add(new Block(
                "",
                List.of(),
                Stream.of(grids).filter(grid -> !grid.rows().isEmpty()).toList(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of()));
    }

    public Page charts(List<Chart> charts) {
        return add(new Block("", List.of(), List.of(), charts, List.of(), List.of(), List.of(), List.of()));
    }

    public Page details(List<String> columns, List<Detail> details) {
        return add(new Block("", List.of(), List.of(), List.of(), columns, details, List.of(), List.of()));
    }

    public Page source(String heading, List<SourceLine> lines) {
        return add(new Block(heading, List.of(), List.of(), List.of(), List.of(), List.of(), lines, List.of()));
    }

    private Page add(Block block) {
        blocks.add(block);
        return this;
    }

    /** With the {@link DraftStamp}, or without. */
    public Page onDraft(boolean stamped) {
        onDraft = stamped;
        return this;
    }

    public boolean isOnDraft() {
        return onDraft;
    }

    public String title() {
        return title;
    }

    public List<Block> blocks() {
        return blocks;
    }

    public String html() {
        return render("page.jte", this);
    }

    public static String render(String template, Object model) {
        var output = new StringOutput();
        TEMPLATES.render(template, model, output);
        return output.toString();
    }

    public void write(OutputStream out) throws IOException {
        out.write(html().getBytes(UTF_8));
    }
}
