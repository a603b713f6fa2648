package org.gastariff.internal.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Small operations on users' text, none of which depends on the locale. */
public final class Text {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int LONGEST_QUOTED = 80;

    private Text() {}

    /** The form in which names are compared. */
    public static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Without the padding that spreadsheets leave, and with accents in one form. */
    public static String cleaned(String text) {
        if (text.isEmpty()) {
            return text;
        }
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(text.charAt(to - 1))) {
            to--;
        }
        String trimmed = text.substring(from, to);
        for (int i = 0; i < trimmed.length(); i++) {
            if (trimmed.charAt(i) > 127) {
                return Normalizer.normalize(trimmed, Normalizer.Form.NFC)
                        .replace('\u00a0', ' ')
                        .replace('\u202f', ' ');
            }
        }
        return trimmed;
    }

    private static boolean isPadding(char c) {
        return (c <= ' ' || c > '~')
                && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff');
    }

    /** For a message: in quotes, short, and unable to steer a terminal. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    /** Whether CSV needs an apostrophe before the text: it starts like a formula, or like one that has its apostrophe. */
    public static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && "=+-@".indexOf(text.charAt(at)) >= 0;
    }

    /** Without the apostrophe that keeps a spreadsheet from running it. */
    public static String unguarded(String text) {
        return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
    }

    public static String printable(String text) {
        String shown = text;
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                shown = shown.replace(text.charAt(i), '?');
            }
        }
        return shown;
    }

    /** Also as German and Danish spreadsheets write it. */
    public static boolean truthOf(String text) {
        return switch (folded(text)) {
            case "true", "yes", "1", "wahr", "sand", "ja" -> true;
            case "false", "no", "0", "falsch", "falsk", "nein", "nej" -> false;
            default -> throw new BadValue(quoted(text) + " is neither true nor false");
        };
    }

    /** A constant's name as users write it: {@code within-month}. */
    public static String wordOf(Enum<?> constant) {
        return folded(constant.name()).replace('_', '-');
    }

    /** The line, from 1, that holds this offset. */
    public static int lineAt(String text, int offset) {
        int line = 1;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }

    /** "1 day", "2 days". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A small file's text, as any editor may have saved it, with Unix line ends. */
    public static String decoded(byte[] bytes) {
        Charset wide = utf16Of(bytes);
        String text;
        try {
            text = (wide != null ? wide : UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            text = new String(bytes, WINDOWS_1252);
        }
        return (text.startsWith("\ufeff") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** The text after any byte order mark. */
    public static Reader withoutMark(Reader text) throws IOException {
        var buffered = new BufferedReader(text);
        buffered.mark(1);
        if (buffered.read() != '\ufeff') {
            buffered.reset();
        }
        return buffered;
    }

    /** In UTF-8, with the line ends and any byte order mark of the file that it replaces. */
    public static byte[] savedLike(byte[] before, String text) {
        String old = new String(before, UTF_8);
        return ((old.startsWith("\ufeff") ? "\ufeff" : "") + (old.contains("\r\n") ? text.replace("\n", "\r\n") : text))
                .getBytes(UTF_8);
    }

    /** A text file in the jar. */
    public static String resource(String path) {
        try (InputStream in = requireNonNull(Text.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The byte order of a text that starts with these bytes, or null if it is not UTF-16. */
    public static @Nullable Charset utf16Of(byte[] start) {
        if (start.length < 2) {
            return null;
        }
        if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] != 0 && start[1] == 0)) {
            return java.nio.charset.StandardCharsets.UTF_16LE;
        }
        if ((start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || (start[0] == 0 && start[1] != 0)) {
            return java.nio.charset.StandardCharsets.UTF_16BE;
        }
        return null;
    }

    /** Why a file operation failed, without the class name or path that the JDK puts in its messages. */
    public static String reasonOf(Exception failure) {
        if (failure instanceof UncheckedIOException wrapped) {
            return reasonOf(requireNonNull(wrapped.getCause()));
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null ? reason : failure.getClass().getSimpleName();
    }
}
