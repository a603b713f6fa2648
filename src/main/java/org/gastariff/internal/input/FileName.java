package org.gastariff.internal.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.base.Lazy;
import org.gastariff.internal.base.Text;
import org.gastariff.internal.io.notation.DateForms;
import org.gastariff.internal.io.sheet.NamedFile;
import org.gastariff.internal.io.table.HeaderSearch;
import org.gastariff.internal.io.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a file in a folder says about it, together with the folders on its way. The words are in
 * file-names.txt.
 *
 * @param table the table that it names, if any
 * @param hasOtherWords whether it says more than a table and a period
 * @param isSetAside whether it is marked as a backup, a plan or the like
 * @param isCopy whether only a word such as "copy" does so, which programs add to the one file too
 */
record FileName(@Nullable Schema table, boolean hasOtherWords, boolean isSetAside, boolean isCopy) {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final String ASIDE = "aside";
    private static final String COPY = "copy";
    private static final String SHELF = "shelf";
    private static final String PLAIN = "plain";
    private static final String ENDING = "ending";
    private static final String ARCHIVE = "archive";
    private static final Lazy<Map<String, String>> MEANINGS = new Lazy<>(FileName::meanings);

    private static Map<String, String> meanings() {
        Map<String, String> meanings = new HashMap<>();
        Text.resource("/org/gastariff/file-names.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" \\| ", -1))
                .forEach(line -> Stream.of(line[1].split(" ", -1)).forEach(word -> meanings.put(word, line[0])));
        return meanings;
    }

    /** The path is below the input's folder, with / between its parts. */
    static FileName of(String path) {
        Schema table = null;
        boolean other = false;
        boolean aside = false;
        boolean copy = false;
        String[] parts = path.split("/", -1);
        for (int i = 0; i < parts.length; i++) {
            boolean isFolder = i < parts.length - 1 && !hasKnownEnding(parts[i]);
            for (String written : BETWEEN_WORDS.split(Text.cleaned(parts[i]), -1)) {
                String word = Schema.headingKey(written);
                String meaning = MEANINGS.get().getOrDefault(word, "");
                Schema named = Schemas.ALL.stream()
                        .filter(schema -> meaning.equals(schema.name())
                                || (!word.isEmpty() && HeaderSearch.isCalledAfter(word, schema)))
                        .findFirst()
                        .orElse(null);
                table = named != null ? named : table;
                aside |= meaning.equals(ASIDE) || (isFolder && meaning.equals(SHELF));
                copy |= meaning.equals(COPY);
                other |= named == null && !saysNothing(word, meaning);
            }
        }
        return new FileName(table, other, aside || copy, copy && !aside);
    }

    static FileName ofSheet(String title) {
        return of(title.replace('/', ' '));
    }

    private static boolean saysNothing(String word, String meaning) {
        return word.isEmpty() || List.of(PLAIN, ENDING, ARCHIVE).contains(meaning) || DateForms.isMonthName(word);
    }

    /** Of a table or an archive, be it one that is read or not. */
    static boolean hasKnownEnding(String name) {
        return List.of(ENDING, ARCHIVE).contains(meaningOfEnding(name));
    }

    static boolean isArchive(String name) {
        return meaningOfEnding(name).equals(ARCHIVE);
    }

    private static String meaningOfEnding(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? MEANINGS.get().getOrDefault(Text.folded(name.substring(dot + 1)), "") : "";
    }

    /** Whether it is just a table's name and the ending of a table that is read. */
    static boolean isExact(String path) {
        return Text.folded(path).matches("[^/.][^/]*\\.(csv|tsv|txt|xlsx|xlsm|xls)")
                && Schemas.ALL.stream().anyMatch(schema -> HeaderSearch.isCalledAfter(NamedFile.stemOf(path), schema));
    }

    /** Whether it names a table, and at most a period or a part besides. */
    boolean isPlain() {
        return table != null && !hasOtherWords;
    }
}
