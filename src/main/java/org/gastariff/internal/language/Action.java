package org.gastariff.internal.language;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thing that a rule does under {@code then}. */
public sealed interface Action {
    Excerpt at();

    /** The charge or working value that a statement opens. */
    record Target(boolean isCharge, Value name) {}

    /** Sets a term. One that is left out has no figure. */
    record Term(
            Excerpt at,
            Target target,
            Value name,
            Operation operation,
            @Nullable Formula figure) implements Action {
        public List<Formula.Named> words() {
            return Stream.ofNullable(figure)
                    .flatMap(whole -> whole.parts().stream())
                    .filter(Formula.Named.class::isInstance)
                    .map(Formula.Named.class::cast)
                    .toList();
        }
    }

    /** A notice that is given only if an amount rests on the target. */
    record Note(Excerpt at, Target target, Value text) implements Action {}

    /** Says something of the whole fact. The text is a reason, a parameter's or charge's name, or a notice; noCharge has none. */
    record Verdict(Excerpt at, Kind kind, @Nullable Value text) implements Action {}

    /** The verdicts, each with its word. */
    enum Kind {
        REFUSE("refuse"),
        REQUIRE("require"),
        NOTICE("notice"),
        EXEMPT("exempt"),
        NO_CHARGE("noCharge");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        /** A rule that requires a parameter says so only where that is missing. */
        public boolean refuses() {
            return this == REFUSE || this == REQUIRE;
        }

        public String word() {
            return word;
        }
    }
}
