package org.gastariff.internal.io.table;

import java.util.List;

/**
 * A column of a table. Its other headings are in headings.txt.
 *
 * @param help for people who fill it in; may be empty
 * @param lookalikes headings that may mean it; they are refused, not ignored
 * @param telltales values that betray it under any heading
 */
public record Column(String name, Kind kind, Need need, String help, List<String> lookalikes, List<String> telltales) {
    /** A file's decimal mark is decided from its numbers, and the order of day and month from its dates. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE
    }

    /** Whether a table must have it. */
    public enum Need {
        REQUIRED,
        OPTIONAL,
        /** Optional, and newer than some stored files: a heading like it is only unused, and no misspelling. */
        ADDED_LATER,
        /** Optional in a table that others write with all sorts of headings like it, and so never refused. */
        INCIDENTAL,
        /** Optional in a file, where it qualifies another column. It is in no clean table. */
        QUALIFYING
    }

    public static Column required(String name, Kind kind) {
        return new Column(name, kind, Need.REQUIRED, "", List.of(), List.of());
    }

    public static Column optional(String name, Kind kind) {
        return new Column(name, kind, Need.OPTIONAL, "", List.of(), List.of());
    }

    public static Column addedLater(String name, Kind kind) {
        return new Column(name, kind, Need.ADDED_LATER, "", List.of(), List.of());
    }

    public static Column incidental(String name, Kind kind) {
        return new Column(name, kind, Need.INCIDENTAL, "", List.of(), List.of());
    }

    public static Column qualifying(String name, Kind kind) {
        return new Column(name, kind, Need.QUALIFYING, "", List.of(), List.of());
    }

    public Column help(String text) {
        return new Column(name, kind, need, text, lookalikes, telltales);
    }

    public Column lookalikes(String... headings) {
        return new Column(name, kind, need, help, List.of(headings), telltales);
    }

    public Column telltales(String... values) {
        return new Column(name, kind, need, help, lookalikes, List.of(values));
    }

    /** Whether a heading that is nearly its name is refused. */
    boolean mayBeMisspelt() {
        return need == Need.REQUIRED || need == Need.OPTIONAL;
    }

    public boolean isRequired() {
        return need == Need.REQUIRED;
    }
}
