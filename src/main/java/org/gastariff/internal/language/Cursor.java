package org.gastariff.internal.language;

import java.util.List;

/** Walks over a stretch of tokens. Past its end it keeps showing the token that follows, and matches nothing. */
final class Cursor {
    private final RuleFile file;
    private final int end;
    private int at;

    Cursor(RuleFile file, int from, int end) {
        this.file = file;
        this.at = from;
        this.end = end;
    }

    int position() {
        return at;
    }

    boolean atEnd() {
        return at >= end;
    }

    boolean sees(Token.Kind kind) {
        return !atEnd() && file.tokens.get(at).kind() == kind;
    }

    boolean sees(String wordOrSign) {
        return sees(0, wordOrSign);
    }

    boolean sees(int ahead, String wordOrSign) {
        return wordOrSign.equals(peek(ahead));
    }

    /** The word or sign so far ahead; empty for anything else. */
    String peek(int ahead) {
        Token token = file.tokens.get(Math.min(at + ahead, end));
        return at + ahead < end && token.kind() != Token.Kind.TEXT ? token.value() : "";
    }

    Excerpt here() {
        return file.excerpt(at, at);
    }

    Excerpt previous() {
        return file.excerpt(at - 1, at - 1);
    }

    Excerpt since(int start) {
        return file.excerpt(start, at - 1);
    }

    Excerpt take() {
        at++;
        return previous();
    }

    boolean takes(String wordOrSign) {
        boolean seen = sees(wordOrSign);
        at += seen ? 1 : 0;
        return seen;
    }

    /** The tokens up to the next of these signs that is outside further brackets. The cursor then stands on it. */
    Cursor until(String... signs) {
        int start = at;
        List<String> ends = List.of(signs);
        for (int depth = 0; !atEnd() && (depth > 0 || !ends.contains(peek(0))); at++) {
            depth += depthChange();
        }
        return new Cursor(file, start, at);
    }

    /** The tokens that are left, for a second look. */
    Cursor rest() {
        return new Cursor(file, at, end);
    }

    int depthChange() {
        return sees("(") || sees("{") ? 1 : sees(")") || sees("}") ? -1 : 0;
    }

    CompileError unexpected(String expected, String fix) {
        if (sees(Token.Kind.FAULTY)) {
            return CompileError.already();
        }
        return atEnd()
                ? new CompileError(
                        previous(), expected + " is missing after " + previous().quoted(), fix)
                : new CompileError(here(), here().quoted() + " stands where " + expected + " belongs", fix);
    }
}
