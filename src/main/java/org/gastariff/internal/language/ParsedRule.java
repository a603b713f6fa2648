package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule as parsed, before its names and types are known. Parts with a fault of syntax are left out.
 *
 * @param damaged whether a part was left out, so that a name may be missing or seem unused
 */
record ParsedRule(
        Excerpt whole,
        Excerpt title,
        List<Annotation> annotations,
        Excerpt when,
        List<Match> matches,
        List<Statement> statements,
        Diagnostics diagnostics,
        boolean damaged) {
    record Annotation(Excerpt word, List<Excerpt> texts) {}

    record Match(
            Excerpt at,
            FactPattern.Quantifier quantifier,
            @Nullable Excerpt variable,
            Excerpt type,
            List<Syntax> constraints) {}

    /** With a name, it is {@code Figure name = value}. */
    record Statement(@Nullable Excerpt name, Syntax value) {}

    String name() {
        return title.token().value();
    }

    List<Excerpt> annotated(String word) {
        List<Excerpt> texts = new ArrayList<>();
        for (Annotation annotation : annotations) {
            if (annotation.word.token().is(word)) {
                texts.addAll(annotation.texts);
            }
        }
        return texts;
    }
}
