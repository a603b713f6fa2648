package org.gastariff.internal.io.packed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.fault.Fault;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.FaultKind;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.sheet.Content;

/** What a file is, by its content. The first that fits counts. */
public enum FileForm {
    OPEN_DOCUMENT(Sign.PART, "mimetype", "an OpenDocument file, such as .ods", Remedy.SAVE),
    BINARY_WORKBOOK(Sign.PART, "xl/workbook\\.bin", "a binary .xlsb workbook", Remedy.SAVE),
    NUMBERS(Sign.PART, "index/document\\.iwa", "a Numbers file", Remedy.SAVE),
    OFFICE_TEXT(Sign.PART, "(word|ppt)/[^/]*\\.xml", "a Word or PowerPoint file", Remedy.EXPORT),
    WORKBOOK(Sign.PART, "\\[content_types]\\.xml|_rels/\\.rels|xl/[^/]*\\.xml", "a workbook", Remedy.SAVE),
    ZIP(Sign.BYTES, "PK(\\x03\\x04|\\x05\\x06|\\x07\\x08)", "a zip archive", Remedy.UNPACK),
    GZIP(Sign.BYTES, "\\x1f\\x8b", "a gzip file", Remedy.UNPACK),
    OLD_OFFICE(
            Sign.BYTES,
            "\\xd0\\xcf\\x11\\xe0",
            "an old .xls workbook, or one with a password",
            "Save it as .xlsx without a password."),
    SEVEN_ZIP(Sign.BYTES, "7z\\xbc\\xaf", "a 7z archive", Remedy.UNPACK),
    RAR(Sign.BYTES, "Rar!\\x1a", "a rar archive", Remedy.UNPACK),
    TAR(Sign.BYTES, ".{257}ustar[ \\x00]", "a tar archive", Remedy.UNPACK),
    BZIP2(Sign.BYTES, "BZh\\d1AY", "a bzip2 file", Remedy.UNPACK),
    XZ(Sign.BYTES, "\\xfd7zXZ", "an xz file", Remedy.UNPACK),
    ZSTANDARD(Sign.BYTES, "\\x28\\xb5\\x2f\\xfd", "a Zstandard file", Remedy.UNPACK),
    PARQUET(Sign.BYTES, "PAR1\\x15", "a Parquet file", Remedy.EXPORT),
    DATABASE(Sign.BYTES, "SQLite format 3|.{4}Standard (Jet|ACE) DB", "a database", Remedy.EXPORT),
    PICTURE(Sign.BYTES, "\\x89PNG|\\xff\\xd8\\xff|II\\*\\x00", "a picture", Remedy.EXPORT),
    ENCRYPTED(Sign.TEXT, "-----BEGIN PGP MESSAGE", "an encrypted file", "Decrypt it first."),
    PDF(Sign.TEXT, "%PDF-", "a PDF", Remedy.EXPORT),
    EDIFACT(Sign.TEXT, "UNA:\\+|UNB\\+UNO", "an EDIFACT message", Remedy.EXPORT),
    MARKUP(
            Sign.TEXT,
            "(?i)<(\\?xml|!doctype|html|table|meta|workbook|[\\w:]+\\s+xmlns)",
            "XML or HTML",
            "Open it in a spreadsheet program and save it as .xlsx, or export it as CSV."),
    JSON(Sign.TEXT, "\\{\\s*[\"}]|\\[\\s*[{\\]]", "JSON", Remedy.EXPORT),
    TEXT(Sign.TEXT, "", "text", Remedy.SAVE);

    private static final int SNIFFED_BYTES = 1024;

    /** Where a form shows: in the name of a zip's part, in the first bytes, or in the first text. */
    private enum Sign {
        PART,
        BYTES,
        TEXT
    }

    private static final class Remedy {
        static final String SAVE = "Save it as .xlsx or CSV.";
        static final String EXPORT = "Have its table exported as CSV or .xlsx.";
        static final String UNPACK = "Unpack it, or pack it as zip or gzip.";
    }

    private final Sign sign;
    private final Pattern pattern;
    private final String what;
    private final String remedy;

    FileForm(Sign sign, String pattern, String what, String remedy) {
        this.sign = sign;
        this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
        this.what = what;
        this.remedy = remedy;
    }

    /** Of a file that {@link Unpacking} has given, which leaves no damaged zip but a workbook. */
    public static FileForm of(String name, Content content) throws IOException {
        FileForm form = byStart(content);
        try {
            return form == ZIP ? of(new Zip(name, content)) : form;
        } catch (IOException damaged) {
            return WORKBOOK;
        }
    }

    static boolean isNamedAsWorkbook(String name) {
        return Text.folded(name).matches(".*\\.xls[xm]");
    }

    static FileForm of(Zip zip) {
        return Stream.of(values())
                .filter(form -> form.sign == Sign.PART
                        && zip.entries().stream()
                                .anyMatch(entry -> form.pattern
                                        .matcher(Text.folded(Zip.pathOf(entry)))
                                        .matches()))
                .findFirst()
                .orElse(ZIP);
    }

    /** Here all that is built on a zip is {@link #ZIP}. */
    public static FileForm byStart(Content content) throws IOException {
        byte[] start = content.start(SNIFFED_BYTES);
        String bytes = new String(start, ISO_8859_1);
        // A character that is cut in two makes UTF-8 look like Windows-1252.
        String text =
                Text.decoded(start).replaceFirst("^\u00ef\u00bb\u00bf", "").stripLeading();
        return Stream.of(values())
                .filter(form -> form.sign != Sign.PART
                        && form.pattern
                                .matcher(form.sign == Sign.BYTES ? bytes : text)
                                .lookingAt())
                .findFirst()
                .orElseThrow();
    }

    /** For a file of this form where a table is needed. */
    public InputException refusal(String name) {
        return new InputException(FaultKind.UNREADABLE_FILE.of(
                Fault.at(Place.of(name), "this is " + what + ", which is not read as a table", remedy)));
    }
}
