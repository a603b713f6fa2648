package org.gastariff.internal.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression as parsed, before its names and types are known. Conditions and statements share these forms. */
sealed interface Syntax {
    Excerpt at();

    /** A number, a text, a word or a $name. */
    record Single(Excerpt at) implements Syntax {}

    /** {@code word(...)}, {@code target.word} or {@code target.word(...)}. */
    record Call(
            Excerpt at,
            @Nullable Syntax target,
            Excerpt word,
            @Nullable List<Syntax> arguments) implements Syntax {
        String name() {
            return word.token().value();
        }
    }

    /** {@code !} or {@code -} before an operand. */
    record Prefix(Excerpt at, Syntax operand) implements Syntax {}

    /** Arithmetic. */
    record Infix(Excerpt at, Syntax left, Excerpt sign, Syntax right) implements Syntax {}

    /** In a short form such as {@code && < 28}, the left side lies outside the excerpt. */
    record Comparison(Excerpt at, Syntax left, Excerpt sign, Relation relation, Syntax right) implements Syntax {}

    /** {@code in (...)} or {@code not in (...)}. */
    record Listing(Excerpt at, Syntax left, Excerpt sign, boolean negated, List<Syntax> members) implements Syntax {}

    /** Parts joined by {@code &&} (all) or {@code ||}. */
    record Junction(Excerpt at, boolean all, List<Syntax> parts) implements Syntax {}

    /** {@code $name : value}. */
    record Naming(Excerpt at, Excerpt name, Syntax value) implements Syntax {}

    /** Round brackets. */
    record Bracketed(Excerpt at, Syntax inner) implements Syntax {}

    static Syntax bare(Syntax syntax) {
        return syntax instanceof Bracketed bracketed ? bare(bracketed.inner) : syntax;
    }
}
