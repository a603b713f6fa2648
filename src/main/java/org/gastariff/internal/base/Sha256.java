package org.gastariff.internal.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A fingerprint of content. */
public final class Sha256 {
    private final MessageDigest digest;

    public Sha256() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every JDK has SHA-256", impossible);
        }
    }

    /** Each part is added with its length, so that no two sequences of parts are confused. */
    public Sha256 add(byte[] part) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
        digest.update(part);
        return this;
    }

    public Sha256 add(String part) {
        return add(part.getBytes(UTF_8));
    }

    public String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The same figure that {@code sha256sum} prints. */
    public static String of(InputStream content) throws IOException {
        var sum = new Sha256();
        content.transferTo(new java.security.DigestOutputStream(OutputStream.nullOutputStream(), sum.digest));
        return sum.hex();
    }

    public static String of(byte[] content) {
        var sum = new Sha256();
        sum.digest.update(content);
        return sum.hex();
    }
}
