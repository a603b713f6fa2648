package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Some tokens of a rule file: where a node of the model stands, and how its author wrote it. */
public final class Excerpt {
    private final RuleFile file;
    private final int first;
    private final int last;

    Excerpt(RuleFile file, int first, int last) {
        this.file = file;
        this.first = first;
        this.last = last;
    }

    Token token() {
        return file.tokens.get(first);
    }

    Excerpt through(Excerpt end) {
        return file.excerpt(first, end.last);
    }

    public Place place() {
        return new Place(file.path, line(), Integer.toString(token().column()));
    }

    public int line() {
        return token().line();
    }

    public int lastLine() {
        return file.tokens.get(last).line();
    }

    public String text() {
        return file.text.substring(from(), to());
    }

    /** Without comments and line breaks. */
    public String oneLine() {
        var line = new StringBuilder();
        int end = from();
        for (Token token : file.tokens.subList(first, last + 1)) {
            line.append(token.from() > end ? " " : "").append(file.text, token.from(), token.to());
            end = token.to();
        }
        return line.toString();
    }

    /** With no space between. */
    public boolean followsAComma() {
        return file.text.startsWith(",", from() - 1);
    }

    String quoted() {
        return Text.quoted(oneLine());
    }

    /** This text with a part of it replaced. */
    public String replacing(Excerpt part, String replacement) {
        return file.text.substring(from(), part.from()) + replacement + file.text.substring(part.to(), to());
    }

    /** The whole file, with each of these parts of it replaced. They must not overlap. */
    public static String fileWith(Map<Excerpt, String> replacements) {
        List<Excerpt> parts = new ArrayList<>(replacements.keySet());
        parts.sort(Comparator.comparingInt(part -> -part.first));
        var text = new StringBuilder(parts.get(0).file.text);
        parts.forEach(part -> text.replace(part.from(), part.to(), replacements.get(part)));
        return text.toString();
    }

    /** Where it starts in its file's text. */
    public int from() {
        return token().from();
    }

    public int to() {
        return file.tokens.get(last).to();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Excerpt that && file.equals(that.file) && first == that.first && last == that.last;
    }

    @Override
    public int hashCode() {
        return 31 * first + last;
    }

    @Override
    public String toString() {
        return oneLine();
    }
}
