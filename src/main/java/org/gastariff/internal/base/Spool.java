package org.gastariff.internal.base;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Bytes to be read again. Many go to a file that the system removes, even if the run is refused or killed. */
public final class Spool extends OutputStream {
    private final int mostInMemory;
    private SeekableByteChannel channel = new SeekableInMemoryByteChannel();

    public Spool(int mostInMemory) {
        this.mostInMemory = mostInMemory;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (channel instanceof SeekableInMemoryByteChannel memory && memory.size() + length > mostInMemory) {
            channel = Files.newByteChannel(Files.createTempFile("gastariff", null), READ, WRITE, DELETE_ON_CLOSE);
            write(memory.array(), 0, (int) memory.size());
        }
        for (ByteBuffer rest = ByteBuffer.wrap(bytes, from, length); rest.hasRemaining(); ) {
            channel.write(rest);
        }
    }

    /** Closing it frees them. */
    public SeekableByteChannel written() throws IOException {
        return channel.position(0);
    }
}
