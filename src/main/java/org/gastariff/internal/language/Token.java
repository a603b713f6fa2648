package org.gastariff.internal.language;

/**
 * The smallest piece of a rule file.
 *
 * @param value as written; for a text, what stands between the quotation marks, with its escapes resolved
 */
record Token(Kind kind, String value, int from, int to, int line, int column) {
    /** FAULTY stands for something that has been reported already. */
    enum Kind {
        WORD,
        NUMBER,
        TEXT,
        SIGN,
        FAULTY,
        END
    }

    boolean is(String wordOrSign) {
        return kind != Kind.TEXT && value.equals(wordOrSign);
    }
}
