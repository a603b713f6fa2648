package org.gastariff.internal.language;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gastariff.internal.base.BadValue;

/** A rule file with its tokens, of which the last is END. */
final class RuleFile {
    final String path;
    final String text;
    final List<Token> tokens;

    /** What is wrong with the characters, by the index of the token at or after the place. */
    final Map<Integer, BadValue> diagnostics = new TreeMap<>();

    RuleFile(String path, String text) {
        this.path = path;
        this.text = text;
        this.tokens = new Lexer(text, diagnostics).tokens();
    }

    Excerpt excerpt(int first, int last) {
        return new Excerpt(this, first, Math.max(first, last));
    }
}
