package org.gastariff.internal.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gastariff.internal.base.Sha256;
import org.gastariff.internal.io.sheet.Content;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.Table;
import org.jspecify.annotations.Nullable;

/** A file that is held in memory. */
public final class BytesSource implements Source {
    private final String name;
    private final byte[] bytes;

    public BytesSource(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes.clone();
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public List<Table> open(ReadingContext context) {
        var choice = new FileChoice(context.options().notation(), context.faults(), context.notices());
        choice.addNamed(Path.of(""), () -> new NamedFile(name, Content.of(bytes)));
        choice.decide();
        return InputFile.open(choice.files(context), context);
    }

    @Override
    public Map<String, String> fingerprints() {
        return Map.of(name, Sha256.of(bytes));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BytesSource that && name.equals(that.name) && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
