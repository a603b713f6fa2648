package org.gastariff.internal.io.sheet;

import java.io.IOException;
import java.nio.file.Path;

/** A file's bytes, and its name in messages. One in a zip is named as if the zip were a folder. */
public record NamedFile(String name, Content content) {
    public static NamedFile of(Path file) {
        try {
            return new NamedFile(file.toString(), Content.of(file));
        } catch (IOException failure) {
            throw Content.unreadable(file.toString(), failure);
        }
    }

    /** Without its folders and endings. */
    public static String stemOf(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(\\.[^.]*)??(\\.(gz|bz2|xz|zst|zip|7z))?$", "");
    }
}
