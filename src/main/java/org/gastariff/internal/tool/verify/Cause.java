package org.gastariff.internal.tool.verify;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gastariff.internal.base.Text;

/**
 * One mistake that would account for a disputed line. Reports name the rules' own terms and files, and the letter words the
 * same particulars for the operator.
 *
 * @param particulars texts, or values that each language writes in its own way
 * @param only the one of several lines that it concerns; else empty
 */
public record Cause(Kind kind, List<Object> particulars, String only) {
    /** With its words in reports. Each letter's language has a phrase {@code cause.} and the kind's word. */
    enum Kind {
        EARLIER_PRICES("last period's prices are billed, those of {0}"),
        OTHER_CHOICE("the parameter {0} is taken as {1}"),
        SIGN_REVERSED("the sign is reversed"),
        VAT_INCLUDED("the amount includes VAT"),
        PART_NOT_BILLED("the {0} for {1} is not billed"),
        TERM_LEFT_OUT("the {0} ({1}) is left out"),
        FACTOR_LEFT_OUT("the {0} in the {1} ({2}) is left out"),
        TERM_MISPLACED("the {0} {1} ({2}) is applied, although it belongs to {3} only"),
        OTHER_FIGURE("the {0} is {1}, as in {2}, in place of {3}"),
        EXTRA_FIGURE("the {0} is {1}, as in {2}, which does not apply here"),
        DAY_TOO_MANY("a day too many is billed"),
        DAY_TOO_FEW("a day too few is billed"),
        HOUR_TOO_MANY("an hour too many is billed"),
        HOUR_TOO_FEW("an hour too few is billed"),
        HOUR_TWICE("the hour from {0} is counted twice"),
        HOUR_LEFT_OUT("the hour from {0} is left out"),
        OTHER_PEAK("the excess is taken from the hour from {0}"),
        UNKNOWN_BOOKING("{1} is no booking of the input"),
        MISSING_ELSEWHERE("the same amount is missing as {0}");

        private final String inReports;

        Kind(String inReports) {
            this.inReports = inReports;
        }

        Cause of(Object... particulars) {
            return new Cause(this, List.of(particulars), "");
        }
    }

    /** A list's own name for something, and what its explanations call that. */
    record Name(String name, String label) {
        Name(String name) {
            this(name, name);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A number as the rules write it, such as {@code 90%}. */
    record Figure(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    Cause onlyFor(String line) {
        return new Cause(kind, particulars, line);
    }

    /** Those that would each give the amount. */
    static String inReports(List<Cause> causes) {
        return causes.stream()
                .map(cause -> LetterLanguage.filled(cause.kind.inReports, cause.particulars)
                        + (cause.only.isEmpty() ? "" : ", for " + cause.only))
                .collect(joining("; or "));
    }

    String inLetter(LetterLanguage words) {
        String said = words.say(
                "cause." + Text.wordOf(kind),
                particulars.stream()
                        .map(particular -> worded(particular, words))
                        .toArray());
        return only.isEmpty() ? said : words.say("cause-for", said, only);
    }

    private static String worded(Object particular, LetterLanguage words) {
        if (particular instanceof Name name) {
            return words.word(name.label);
        } else if (particular instanceof Figure figure) {
            return words.formula(figure.text);
        } else if (particular instanceof LocalDate day) {
            return words.day(day);
        } else if (particular instanceof OffsetDateTime hour) {
            return words.say(
                    "hour",
                    words.day(hour.toLocalDate()),
                    hour.toLocalTime(),
                    hour.getOffset().getId().replace("Z", ""));
        }
        return particular.toString();
    }
}
