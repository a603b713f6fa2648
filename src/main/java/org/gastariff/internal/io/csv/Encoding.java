package org.gastariff.internal.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.gastariff.fault.Place;
import org.gastariff.fault.Setting;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;
import org.jspecify.annotations.Nullable;

/** How a delimited file's bytes are text. UTF-16 is turned into UTF-8 first, so cells can be found byte by byte. */
final class Encoding {
    private final String name;
    private final Content content;
    private final @Nullable Charset utf16;
    private final @Nullable Charset stated;
    private final int markLength;
    private final Lazy<Boolean> validUtf8;

    Encoding(String name, Content content, @Nullable Charset stated, Notices notices) throws IOException {
        this.name = name;
        this.content = content;
        byte[] start = content.start(3);
        this.utf16 = Text.utf16Of(start);
        this.markLength = Arrays.equals(start, "\ufeff".getBytes(UTF_8)) ? start.length : 0;
        this.stated = utf16 != null || markLength > 0 ? UTF_8 : stated;
        // Most files are plain ASCII, and never pay for this pass.
        this.validUtf8 = new Lazy<>(() -> {
            boolean valid = decodesAsUtf8();
            if (!valid) {
                notices.add(
                        NoticeKind.FILE_READING,
                        Place.of(name),
                        "not UTF-8, so read as Windows-1252, as no other encoding is named",
                        Setting.ENCODING.hint());
            }
            return valid;
        });
    }

    /** For people, with the evidence. */
    String describe() {
        if (utf16 != null || markLength > 0) {
            return requireNonNullElse(utf16, UTF_8) + ", shown by the first bytes";
        }
        return stated != null
                ? stated + ", shown by the settings"
                : validUtf8.get() ? "UTF-8, as all bytes fit it" : "Windows-1252, as the bytes are not UTF-8";
    }

    int markLength() {
        return markLength;
    }

    boolean allowsSeeking() {
        return utf16 == null && content.allowsSeeking();
    }

    InputStream openAt(long position) throws IOException {
        if (utf16 == null) {
            return content.openAt(Math.max(position, markLength));
        }
        return org.apache.commons.io.input.ReaderInputStream.builder()
                .setReader(Text.withoutMark(new InputStreamReader(content.openAt(0), utf16.newDecoder())))
                .setCharset(UTF_8)
                .get();
    }

    /** The text of a cell that is not plain ASCII. */
    String decode(byte[] bytes, int from, int length) {
        String unicode = strictly(stated != null ? stated : UTF_8, bytes, from, length);
        if (stated != null || validUtf8.get()) {
            if (unicode == null) {
                throw new BadValue("the cell is not valid " + stated, "Save the file again as UTF-8.");
            }
            return unicode;
        }
        String legacy = strictly(Text.WINDOWS_1252, bytes, from, length);
        if (unicode != null || legacy == null) {
            throw new BadValue(
                    "the file is neither wholly UTF-8 nor wholly Windows-1252",
                    "Save it again as UTF-8, or name its encoding.",
                    Setting.ENCODING.hint());
        }
        return legacy;
    }

    private static @Nullable String strictly(Charset charset, byte[] bytes, int from, int length) {
        try {
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString();
        } catch (CharacterCodingException invalid) {
            return null;
        }
    }

    private boolean decodesAsUtf8() {
        try (var text = new InputStreamReader(content.openAt(0), UTF_8.newDecoder())) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        } catch (IOException failure) {
            throw Content.unreadable(name, failure);
        }
    }
}
