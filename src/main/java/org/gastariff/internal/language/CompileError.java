package org.gastariff.internal.language;

import static java.util.Objects.requireNonNull;

import org.gastariff.internal.base.BadValue;
import org.jspecify.annotations.Nullable;

/** Ends the reading of one condition or statement. The others are still read, so that one run gives every fault. */
final class CompileError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Excerpt at;
    private final String fix;

    CompileError(@Nullable Excerpt at, String cause, String fix) {
        super(cause, null, false, false);
        this.at = at;
        this.fix = fix;
    }

    CompileError(Excerpt at, BadValue problem) {
        this(at, problem.reason(), problem.fix());
    }

    /** The cause has been reported, and its consequences would only bury it. */
    static CompileError already() {
        return new CompileError(null, "", "");
    }

    void reportTo(Diagnostics diagnostics) {
        if (at != null) {
            diagnostics.add(at, requireNonNull(getMessage()), fix);
        }
    }
}
