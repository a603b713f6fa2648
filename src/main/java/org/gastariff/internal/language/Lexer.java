package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;

/** Cuts rule text into tokens. It complains about what it cannot read, and goes on. */
final class Lexer {
    static final String TOO_LONG = "the text is longer than the limit of " + RuleLimits.TEXT_CHARACTERS + " characters";

    private static final List<String> LONG_SIGNS =
            List.of("==", "!=", "<=", ">=", "&&", "||", "!.", "<<", ">>", "<>", "=>", "=<");
    private static final String SIGNS = "()<>=!+-*/%&|^,;:.@{}[]?";
    private static final String OTHER_QUOTES = "'`´‘’‚“”„«»";
    private static final String ESCAPED = "\"\\'ntrbf";
    private static final String UNESCAPED = "\"\\'\n\t\r\b\f";
    private static final int MOST_COMPLAINTS = 200;

    private final String text;
    private final Map<Integer, BadValue> diagnostics;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int start;
    private int line = 1;
    private int lineStart;

    Lexer(String text, Map<Integer, BadValue> diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
    }

    List<Token> tokens() {
        while (at < text.length() && diagnostics.size() < MOST_COMPLAINTS) {
            start = at;
            readNext(text.charAt(at));
        }
        start = at;
        add(Token.Kind.END, "");
        return tokens;
    }

    private void readNext(char c) {
        if (c <= ' ' && Character.isWhitespace(c)) {
            skipTo(at + 1);
        } else if (text.startsWith("//", at)) {
            skipTo(endOfLine());
        } else if (text.startsWith("/*", at)) {
            readBlockComment();
        } else if (c == '"') {
            readText();
        } else if (isDigit(at) || (c == '.' && isDigit(at + 1))) {
            readWhile(true);
            add(Token.Kind.NUMBER, text.substring(start, at));
        } else if (isInWord(c)) {
            readWhile(false);
            add(Token.Kind.WORD, text.substring(start, at));
        } else if (SIGNS.indexOf(c) >= 0) {
            at += LONG_SIGNS.contains(text.substring(at, Math.min(text.length(), at + 2))) ? 2 : 1;
            add(Token.Kind.SIGN, text.substring(start, at));
        } else {
            readForeign(c);
        }
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '$';
    }

    private void readWhile(boolean withPoints) {
        while (at < text.length() && (isInWord(text.charAt(at)) || (withPoints && text.charAt(at) == '.'))) {
            at++;
        }
    }

    private int endOfLine() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    private void skipTo(int end) {
        for (; at < end; at++) {
            if (text.charAt(at) == '\n') {
                line++;
                lineStart = at + 1;
            }
        }
    }

    private void readBlockComment() {
        int closing = text.indexOf("*/", at + 2);
        if (closing < 0) {
            at += 2;
            addFaulty("this comment is never closed", "End it with */.");
        }
        skipTo(closing < 0 ? text.length() : closing + 2);
    }

    private void readText() {
        var value = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n'; at++) {
            value.append(text.charAt(at) == '\\' ? readEscape() : text.charAt(at));
        }
        if (!text.startsWith("\"", at)) {
            addFaulty("a quotation mark opens text and none closes it on this line", "End the text with \".");
            return;
        }
        at++;
        if (value.length() > RuleLimits.TEXT_CHARACTERS) {
            addFaulty(TOO_LONG, "Shorten it.");
        } else {
            add(Token.Kind.TEXT, value.toString());
        }
    }

    /** A backslash that starts no escape stands for itself, as in the pattern "\d+". */
    private char readEscape() {
        int known = at + 1 < text.length() ? ESCAPED.indexOf(text.charAt(at + 1)) : -1;
        if (known >= 0) {
            at++;
            return UNESCAPED.charAt(known);
        }
        if (text.startsWith("u", at + 1)
                && at + 6 <= text.length()
                && text.substring(at + 2, at + 6).chars().allMatch(java.util.HexFormat::isHexDigit)) {
            at += 5;
            return (char) java.util.HexFormat.fromHexDigits(text, at - 3, at + 1);
        }
        return '\\';
    }

    private void readForeign(char c) {
        String straight = "Use plain spaces and straight double quotation marks; word processors put in others.";
        at += Character.charCount(text.codePointAt(at));
        if (OTHER_QUOTES.indexOf(c) >= 0) {
            skipToClosingQuote();
            addFaulty("the character " + c + " cannot stand outside text", straight);
        } else if (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
            diagnostics.putIfAbsent(
                    tokens.size(), new BadValue("a no-break or invisible space stands before this", straight));
        } else {
            String shown = Text.printable(text.substring(start, at));
            at = c == '#' ? endOfLine() : at;
            addFaulty(
                    "the character " + shown + " cannot stand outside text",
                    c == '#'
                            ? "Start a comment with //."
                            : "Write the signs as <=, >=, !=, -, * and /, and text in quotation marks.");
        }
    }

    private void skipToClosingQuote() {
        for (int next = at; next < text.length() && text.charAt(next) != '\n'; next++) {
            if (OTHER_QUOTES.indexOf(text.charAt(next)) >= 0 || text.charAt(next) == '"') {
                at = next + 1;
                return;
            }
        }
    }

    private void addFaulty(String cause, String fix) {
        diagnostics.put(tokens.size(), new BadValue(cause, fix));
        add(Token.Kind.FAULTY, "");
    }

    private void add(Token.Kind kind, String value) {
        tokens.add(new Token(kind, value, start, at, line, start - lineStart + 1));
    }
}
