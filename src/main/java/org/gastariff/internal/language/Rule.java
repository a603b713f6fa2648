package org.gastariff.internal.language;

import java.util.List;
import java.util.Set;
import org.gastariff.fault.Fault;
import org.gastariff.fault.Place;
import org.gastariff.result.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What the engine knows of a rule besides its code.
 *
 * @param index its position in the list
 * @param overrides the names of the rules that give way to it, directly or through another
 * @param joins whether it matches parameters or table rows
 */
public record Rule(
        int index,
        String name,
        String clause,
        List<Reading> readings,
        Set<String> overrides,
        Place source,
        boolean joins) {
    public boolean overrides(Rule other) {
        return overrides.contains(other.name);
    }

    public Fault fault(String cause, String fix) {
        return new Fault(source, name, cause, fix);
    }

    /** A position that editors and terminals can follow. */
    public String location() {
        return source.file() + ":" + source.row();
    }

    /** Rules are keys of many maps, and hashing all their parts would be slow. */
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule that && index == that.index && source.equals(that.source);
    }

    @Override
    public String toString() {
        return '"' + name + "\" (" + location() + ")";
    }
}
