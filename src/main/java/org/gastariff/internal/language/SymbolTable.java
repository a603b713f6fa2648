package org.gastariff.internal.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gastariff.internal.base.Spelling;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.lists.PriceList;

/** The patterns and names of one rule, as far as it has been typed. */
final class SymbolTable {
    final PriceList list;
    final Diagnostics diagnostics;
    private final List<FactType> types = new ArrayList<>();
    private final Map<String, Name> visible = new LinkedHashMap<>();
    private final List<Name> declared = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private boolean damaged;

    /** What a name stands for: a Value, a Condition or a Formula. A pattern's name is a Read of ITSELF. */
    private record Name(Excerpt at, int pattern, Object meaning) {}

    SymbolTable(PriceList list, Diagnostics diagnostics, boolean damaged) {
        this.list = list;
        this.diagnostics = diagnostics;
        this.damaged = damaged;
    }

    static CompileError tooLong(Excerpt at) {
        return new CompileError(
                at,
                "the calculation is longer than the limit of " + RuleLimits.CALCULATION_PARTS + " parts",
                "Split it into working values, or move figures to a table.");
    }

    static CompileError tooLarge(Excerpt at, int limit) {
        return new CompileError(
                at,
                "with every name written out, this is larger than the limit of " + limit + " parts",
                "Split the rule, or move long lists of values to a table.");
    }

    boolean isDamaged() {
        return damaged;
    }

    void attempt(Runnable step) {
        damaged |= !diagnostics.attempt(step);
    }

    /** Returns the new pattern's position. */
    int open(FactType type) {
        types.add(type);
        return current();
    }

    int current() {
        return types.size() - 1;
    }

    FactType typeOf(int pattern) {
        return types.get(pattern);
    }

    /** What 'not' or 'exists' matches is not known outside it. */
    void forget(int pattern) {
        visible.values().removeIf(name -> name.pattern == pattern);
    }

    void declare(Excerpt name, Object meaning) {
        var entry = new Name(name, current(), meaning);
        if (visible.put(name.text(), entry) != null) {
            throw new CompileError(name, name.quoted() + " names two things", "Rename one.");
        }
        declared.add(entry);
    }

    boolean knows(Excerpt name) {
        return visible.containsKey(name.text());
    }

    Object meaningOf(Excerpt name) {
        Name found = visible.get(name.text());
        if (found != null) {
            used.add(name.text());
            return found.meaning;
        }
        if (damaged) {
            throw CompileError.already();
        }
        if (!name.text().startsWith("$")) {
            throw new CompileError(
                    name,
                    name.quoted() + " means nothing here",
                    "Text needs quotation marks, and a word needs its brackets.");
        }
        throw new CompileError(
                name,
                name.quoted() + " is not named under 'when' before this place",
                declared.stream().anyMatch(other -> other.at.text().equals(name.text()))
                        ? "A name inside 'not' or 'exists' is not known outside it."
                        : Spelling.nearest(name.text(), visible.keySet())
                                .map(near -> "Did you mean " + Text.quoted(near) + "?")
                                .orElse("Name it first, as in " + name.text() + " : Capacity() or " + name.text()
                                        + " : days."));
    }

    /** The position of the pattern that the syntax names, or -1. */
    int patternNamed(Syntax syntax) {
        return Syntax.bare(syntax) instanceof Syntax.Single single
                        && single.at().token().kind() == Token.Kind.WORD
                        && single.at().text().startsWith("$")
                        && meaningOf(single.at()) instanceof Value.Read read
                        && read.field() == Field.ITSELF
                ? read.pattern()
                : -1;
    }

    /** A colon in the place of == would name a value, and test nothing. */
    void refuseIdleNames() {
        for (Name name : declared) {
            boolean namesAField =
                    name.at.text().startsWith("$") && name.meaning instanceof Value value && value.fixed() == null;
            if (!damaged && !used.contains(name.at.text()) && !namesAField && !(name.meaning instanceof Formula)) {
                diagnostics.add(
                        name.at,
                        "the colon after " + name.at.quoted() + " gives a name that nothing uses, and tests nothing",
                        "To compare, write == in place of the colon.");
            }
        }
    }
}
