package org.gastariff.internal.io.packed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.gastariff.internal.io.sheet.Content;

/** Reads a file a block at a time, and holds it open only for that, so there is nothing to close. */
final class ContentChannel implements SeekableByteChannel {
    private static final int BLOCK = 1 << 16;

    private final Content content;
    private byte[] block = new byte[0];
    private long blockStart;
    private long position;

    ContentChannel(Content content) throws IOException {
        this.content = content.allowsSeeking() ? content : Content.of(content.start((int) content.size()));
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (position >= size()) {
            return -1;
        }
        if (position < blockStart || position >= blockStart + block.length) {
            blockStart = position - position % BLOCK;
            try (InputStream in = content.openAt(blockStart)) {
                block = in.readNBytes(BLOCK);
            }
        }
        int from = (int) (position - blockStart);
        if (from >= block.length) {
            return -1;
        }
        int count = Math.min(into.remaining(), block.length - from);
        into.put(block, from, count);
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long to) throws IOException {
        if (to < 0) {
            throw new IOException("a position before the start");
        }
        position = to;
        return this;
    }

    @Override
    public long size() {
        return content.size();
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
