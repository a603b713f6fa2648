package org.gastariff.internal.tool.verify;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gastariff.internal.io.table.Schema;
import org.gastariff.internal.io.table.TableRow;
import org.jspecify.annotations.Nullable;

/** What a row of an invoice is, if it is no charge. */
enum SumLabel {
    /** Of charges; a bare "total" may also hold the tax. */
    SUM,
    VAT,
    GROSS,
    PAID;

    private static final String TAX =
            "ust|mwst|umsatzsteuer|mehrwertsteuer|vat|moms|tax|steuer|steuerbetrag|umsatzsteuerbetrag|momsbeloeb";
    private static final String GROSS_WORDS =
            "brutto\\w*|gross|\\w*rechnungs(?:end)?(?:betrag|summe)|endbetrag|zahlbetrag|zahlen(?:der)?|due|payable|pay|betale|betaling|fakturabeloeb|fakturatotal|restbetrag";
    private static final String PAID_WORDS =
            "paid|prepaid|prepayments?|advance|payments?|abschlag\\w*|abschlaege|anzahlung\\w*|vorauszahlung\\w*|gezahlt|bezahlt|aconto\\w*|betalt";
    private static final String SUM_WORDS =
            "netto\\w*|net|\\w*summe|sum|(?:sub|grand)?total|gesamt(?:betrag)?|insgesamt|alt|ialt|uebertrag|forward|momsgrundlag|bemessungsgrundlage|taxable";
    private static final String FILLERS =
            "amount|betrag|beloeb|invoice|rechnung|faktura|zzgl|zuzueglich|plus|abzgl|abzueglich|less|auf|von|aus|on|of|af|at|to|zu|i|in|the|der|gesetzl\\w*|bereits|already|carried|brought|value|added|sub|grand|eur|dkk|kr|rate|satz|davon|heraf|balance";
    private static final String WITHOUT = "excl\\w*|ex|exkl\\w*|ekskl\\w*|ohne|before|vor|foer|uden";
    private static final String WITH = "incl\\w*|inkl\\w*|mit|med";
    private static final Pattern KNOWN =
            Pattern.compile(String.join("|", TAX, GROSS_WORDS, PAID_WORDS, SUM_WORDS, FILLERS, WITHOUT, WITH));

    /** Null for any other text. A name that merely holds such a word, as "Energy tax" does, is other text. */
    static @Nullable SumLabel of(String text) {
        List<String> words = Stream.of(text.split("\\P{L}+", -1))
                .map(Schema::headingKey)
                .filter(word -> !word.isEmpty())
                .toList();
        Predicate<String> has = choices -> words.stream().anyMatch(word -> word.matches(choices));
        if (!words.stream().allMatch(KNOWN.asMatchPredicate())) {
            return TableRow.isLabelOfATotal(text) ? SUM : null;
        }
        if (has.test(WITHOUT) || has.test("netto\\w*|net")) {
            return words.get(0).matches(TAX) ? VAT : SUM;
        }
        if (has.test(WITH) || has.test(GROSS_WORDS)) {
            return GROSS;
        }
        return has.test(TAX) ? VAT : has.test(PAID_WORDS) ? PAID : has.test(SUM_WORDS) ? SUM : null;
    }
}
