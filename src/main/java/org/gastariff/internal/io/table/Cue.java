package org.gastariff.internal.io.table;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;

/** A kind of word that may change what rows mean. The words are in cues.txt. */
public enum Cue {
    CANCELLED,
    PENDING,
    PRELIMINARY,
    FINAL,
    CANCELLATION,
    NEGATION,
    PARTLY,
    REPLACING,
    NOTHING,
    ZONE,
    DURATION,
    ASIDE,
    CALORIFIC_BASIS,
    YES,
    NO,
    STATUS,
    STATE,
    VERSION,
    IN_FORCE,
    REVISED,
    SIGN,
    RESOLUTION,
    OUTWARD,
    FACTOR,
    MULTIPLIER,
    UNIT,
    HOUR,
    END,
    OTHER_SUBJECT,
    RECORD_KEEPING,
    PLUS,
    DAY,
    HOURLY,
    DEBIT_MARK,
    CREDIT_MARK,
    DEBIT_WORD,
    CREDIT_WORD,
    REVERSAL,
    CREDIT_NOTE,
    PREPAYMENT_INVOICE,
    TAX,
    GROSS,
    DUE,
    PAID,
    ROUNDING,
    NET,
    SUM,
    WITHOUT,
    WITH,
    FILLER,
    LESS,
    TAX_BASE,
    HOUR_ENDING,
    STAMP_ENDING,
    HOUR_STARTING,
    STANDARD_TIME,

    NET_CALORIFIC,
    REVERSED_SIGN,
    GROSS_CALORIFIC,
    NORMAL_VOLUME,
    OPERATING_VOLUME,
    VOLUME_FACTOR;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final int LONGEST_WORD = 60;
    private static final int NEGATED_WITHIN = 3;
    private static final Map<Cue, Pattern> PATTERNS = new ConcurrentHashMap<>();
    private static final Lazy<String> LINES = new Lazy<>(() -> Text.resource("/org/gastariff/cues.txt"));

    private Pattern pattern() {
        return PATTERNS.computeIfAbsent(this, cue -> {
            String name = Text.wordOf(cue) + " | ";
            return Pattern.compile(LINES.get()
                    .lines()
                    .filter(line -> line.startsWith(name))
                    .map(line -> line.substring(name.length())
                            .strip()
                            .replace(' ', '|')
                            .replace('_', ' '))
                    .collect(joining("|", "\\b(?:", ")\\b")));
        });
    }

    /** In the form of cues.txt, with single spaces between. */
    static String wordsOf(String text) {
        return BETWEEN_WORDS
                .splitAsStream(text.replace('³', '3'))
                .filter(word -> !word.isEmpty() && word.length() <= LONGEST_WORD)
                .map(Schema::headingKey)
                .collect(joining(" "));
    }

    /** Whether the text is such a word, and no more. */
    public boolean is(String text) {
        return pattern().matcher(wordsOf(text)).matches();
    }

    public boolean isIn(String text) {
        return !text.isEmpty() && among(wordsOf(text)).find();
    }

    Matcher among(String words) {
        return pattern().matcher(words);
    }

    /** Whether it is in the text without a word such as "not" shortly before it. */
    boolean isAffirmedIn(String text) {
        String words = wordsOf(text);
        return !words.isEmpty()
                && among(words).results().anyMatch(found -> {
                    int from = found.start() - 1;
                    for (int i = 0; i < NEGATED_WITHIN && from > 0; i++) {
                        from = words.lastIndexOf(' ', from - 1);
                    }
                    return !NEGATION.among(words)
                            .region(Math.max(0, from), found.start())
                            .find();
                });
    }
}
