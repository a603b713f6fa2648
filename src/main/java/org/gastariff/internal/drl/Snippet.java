package org.gastariff.internal.drl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Text;

/** A stretch of a DRL file. */
public record Snippet(DrlFile file, int from, int to) {
    private static final Pattern STRING = Pattern.compile("\"_*\"");

    public String text() {
        return file.text().substring(from, to);
    }

    /** See {@link DrlFile#code()}. */
    public String code() {
        return file.code().substring(from, to);
    }

    public String oneLine() {
        var line = new StringBuilder();
        for (int at = from; at < to; at++) {
            boolean blank = Character.isWhitespace(file.code().charAt(at));
            if (!blank || (at > from && !Character.isWhitespace(file.code().charAt(at - 1)))) {
                line.append(blank ? ' ' : file.text().charAt(at));
            }
        }
        return line.toString().strip();
    }

    public Place place() {
        return Place.of(file.path(), Text.lineAt(file.text(), from));
    }

    public boolean isEmpty() {
        return from >= to;
    }

    public Snippet trimmed() {
        int start = from;
        int end = to;
        while (start < end && Character.isWhitespace(file.code().charAt(start))) {
            start++;
        }
        while (end > start && Character.isWhitespace(file.code().charAt(end - 1))) {
            end--;
        }
        return file.part(start, end);
    }

    /** Matches against the code; positions are those of the file. */
    public Matcher matcher(Pattern pattern) {
        return pattern.matcher(file.code()).region(from, to).useTransparentBounds(true);
    }

    public Snippet group(MatchResult match, int group) {
        return file.part(match.start(group), match.end(group));
    }

    public List<Snippet> all(Pattern pattern) {
        List<Snippet> found = new ArrayList<>();
        for (Matcher match = matcher(pattern); match.find(); ) {
            found.add(group(match, 0));
        }
        return found;
    }

    /** The quoted texts in it, each with its marks. */
    public List<Snippet> strings() {
        return all(STRING);
    }

    public boolean isString() {
        return matcher(STRING).matches();
    }

    public String unquoted() {
        return isString()
                ? file.text().substring(from + 1, to - 1).replace("\\\"", "\"").replace("\\\\", "\\")
                : text();
    }

    /** The position of the bracket that closes the one here, or -1. */
    public int closing(int opening) {
        int depth = 0;
        for (int at = opening; at < to; at++) {
            depth += depthChange(at);
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    /** Cut at each separator that is outside brackets. */
    public List<Snippet> split(char separator) {
        List<Snippet> parts = new ArrayList<>();
        int depth = 0;
        int start = from;
        for (int at = from; at <= to; at++) {
            if (at == to || (depth == 0 && file.code().charAt(at) == separator)) {
                Snippet part = file.part(start, at).trimmed();
                if (!part.isEmpty()) {
                    parts.add(part);
                }
                start = at + 1;
            } else {
                depth += depthChange(at);
            }
        }
        return parts;
    }

    private int depthChange(int at) {
        char c = file.code().charAt(at);
        return c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
    }

    /** This text with a part of it replaced. */
    public String replacing(Snippet part, String replacement) {
        return file.text().substring(from, part.from)
                + replacement
                + file.text().substring(part.to, to);
    }
}
