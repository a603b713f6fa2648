package org.gastariff.internal.language;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.gastariff.internal.base.BadValue;

/** The regular expressions of 'matches', with a bound on their work so that none can stall a run. */
final class TextPatterns {
    private static final int MOST_READS = 100_000;
    private static final int MOST_REMEMBERED = 10_000;
    private static final Map<List<String>, Truth> KNOWN = new ConcurrentHashMap<>();

    private TextPatterns() {}

    static Truth match(String text, String pattern) {
        List<String> key = List.of(text, pattern);
        Truth known = KNOWN.get(key);
        if (known == null) {
            try {
                known = Truth.of(
                        Pattern.compile(pattern).matcher(new Counted(text)).matches());
            } catch (PatternSyntaxException | BadValue | StackOverflowError unusable) {
                known = Truth.UNSURE;
            }
            if (KNOWN.size() < MOST_REMEMBERED) {
                KNOWN.put(key, known);
            }
        }
        return known;
    }

    private static final class Counted implements CharSequence {
        private final String text;
        private int reads;

        Counted(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++reads > MOST_READS) {
                throw new BadValue("the pattern takes too long");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
