package org.gastariff.internal.tool.verify;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;

/** How a document counts beside the others that are given. */
public enum DocumentKind {
    INVOICE,
    CREDIT,
    /** It replaces the invoice that it names. */
    CORRECTED,
    /** A later invoice bills the same again, and deducts this. */
    PREPAYMENT,
    PARTIAL,
    /** Pro forma, or for the books alone. */
    INFORMATIVE;

    /** By a type code of EN 16931; empty for any other. */
    static Optional<DocumentKind> coded(String code) {
        return Text.resource("/org/gastariff/invoice-types.txt")
                .lines()
                .map(line -> List.of(line.split("[ |]+", -1)))
                .filter(words -> words.lastIndexOf(code) > 0)
                .flatMap(words ->
                        Stream.of(values()).filter(kind -> Text.wordOf(kind).equals(words.get(0))))
                .findFirst();
    }
}
