package org.gastariff.internal.tool.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.gastariff.fault.InputException;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.internal.base.Notices;
import org.gastariff.internal.io.packed.Unpacking;
import org.gastariff.internal.io.sheet.NamedFile;

/** Takes invoices out of their archives. What comes with them, such as a covering note, is left alone with a notice. */
final class InvoiceFiles {
    private static final Pattern PRINT = Pattern.compile("(?i).*\\.pdf");
    private static final Pattern NOTE =
            Pattern.compile("(?i).*\\.(txt|md|html?|docx?|png|jpe?g|gif|xslt?|xsd|css|p7s|sig)");

    private InvoiceFiles() {}

    static List<Bill> billsIn(NamedFile given, Function<NamedFile, List<Bill>> reader, Notices notices) {
        List<NamedFile> files = Unpacking.filesIn(given);
        Set<String> stems = new HashSet<>();
        List<Bill> bills = new ArrayList<>();
        for (NamedFile file : files.stream()
                .sorted(Comparator.comparing(each -> PRINT.matcher(each.name()).matches()))
                .toList()) {
            if (PRINT.matcher(file.name()).matches() && stems.contains(NamedFile.stemOf(file.name()))) {
                notices.addApart(
                        NoticeKind.FILE_LEFT_ALONE,
                        Place.of(file.name()),
                        "left alone, as it is taken for the print of the invoice of the same name");
                continue;
            }
            try {
                bills.addAll(reader.apply(file));
                stems.add(NamedFile.stemOf(file.name()));
            } catch (InputException refusal) {
                if (files.size() == 1 || !NOTE.matcher(file.name()).matches() || mayHaveAmounts(refusal)) {
                    throw refusal;
                }
                notices.addApart(
                        NoticeKind.FILE_LEFT_ALONE,
                        Place.of(file.name()),
                        "left alone, as it is no invoice that can be read");
            }
        }
        if (bills.isEmpty()) {
            throw new InputException(Place.of(given.name()), "the archive holds no invoice", "");
        }
        return bills;
    }

    /** A fault in a row shows that the file was taken for a table. */
    private static boolean mayHaveAmounts(InputException refusal) {
        return refusal.faults().stream().anyMatch(fault -> fault.place().row() > 0);
    }
}
