package org.gastariff.internal.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.Cancellation;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Text;

/** A file's bytes, which can be read more than once and from any position. */
public interface Content {
    long size();

    InputStream openAt(long position) throws IOException;

    /** False if a late position is reached only by reading all before it. */
    default boolean allowsSeeking() {
        return true;
    }

    static Content of(byte[] bytes) {
        return new Content() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public InputStream openAt(long position) {
                return new ByteArrayInputStream(bytes, (int) position, bytes.length - (int) position);
            }
        };
    }

    static Content of(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            // A pipe can be read only once.
            return of(Files.readAllBytes(file));
        }
        long size = Files.size(file);
        return new Content() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public InputStream openAt(long position) throws IOException {
                return Channels.newInputStream(FileChannel.open(file).position(position));
            }
        };
    }

    default byte[] start(int length) throws IOException {
        try (InputStream in = openAt(0)) {
            return in.readNBytes(length);
        }
    }

    static InputException unreadable(String name, Exception failure) {
        Cancellation.check();
        return new InputException(
                List.of(FaultKind.UNREADABLE_FILE.of(
                        Fault.at(Place.of(name), "cannot be read: " + Text.reasonOf(failure), ""))),
                false);
    }
}
