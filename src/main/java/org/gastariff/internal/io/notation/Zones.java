package org.gastariff.internal.io.notation;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Time zones as files name them. */
public final class Zones {
    /** Strictly it is +01:00 all year, but most people mean the local time. */
    public static final ZoneId CENTRAL_EUROPE = ZoneId.of("CET");

    static final String FORM = "(?:UTC|GMT)(?: ?[+-]\\d\\d?(?::?\\d\\d)?)?|CES?T(?:/CEST)?|MES?Z(?:/MESZ)?|EES?T|BST";
    private static final Pattern MENTION = Pattern.compile("(?i)(?<!\\p{L})(?:" + FORM + ")(?![\\p{L}\\d])");
    private static final Pattern SUMMER = Pattern.compile("(?i)(?<!/)(?:CEST|MESZ)");
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)? ?([+-])(\\d\\d?):?(\\d\\d)?");
    private static final Set<String> LOCAL =
            Set.of("LOCAL", "LOCAL TIME", "LOKAL", "ORTSZEIT", "LOKALTID", "LOKAL TID");

    private Zones() {}

    /** Null for the operator's own. Throws BadValue. */
    public static @Nullable ZoneId named(String text) {
        String name = text.toUpperCase(Locale.ROOT);
        Matcher offset = OFFSET.matcher(name);
        try {
            if (offset.matches()) {
                return ZoneOffset.of(offset.group(1) + (offset.group(2).length() == 1 ? "0" : "") + offset.group(2)
                        + ":" + requireNonNullElse(offset.group(3), "00"));
            }
            return switch (name) {
                case "Z", "UTC", "GMT", "0" -> ZoneOffset.UTC;
                case "CET", "MEZ", "CET/CEST", "MEZ/MESZ" -> CENTRAL_EUROPE;
                case "CEST", "MESZ" -> ZoneOffset.ofHours(2);
                case "EEST" -> ZoneOffset.ofHours(3);
                case "BST" -> ZoneOffset.ofHours(1);
                default -> LOCAL.contains(name) ? null : ZoneId.of(text);
            };
        } catch (DateTimeException unknown) {
            throw new BadValue(Text.quoted(text) + " is not a time zone", "Write UTC, CET, +01:00 or Europe/Berlin.");
        }
    }

    public static boolean isOne(String text) {
        try {
            named(text);
            return !text.equals("0");
        } catch (BadValue unknown) {
            return false;
        }
    }

    /** Whether the text can only be a zone, which "Poland" or "Z" need not be. */
    public static boolean isSurelyOne(String text) {
        return (MENTION.matcher(text).matches() || text.matches("[+-]\\d\\d:\\d\\d|\\w+/\\w+")) && isOne(text);
    }

    /** The offset that an hour's letter stands for, if it has one. Throws BadValue on a night without such an hour. */
    public static @Nullable ZoneOffset inRepeatedHour(LocalDate night, @Nullable ZoneOffset byLetter) {
        if (byLetter != null
                && CENTRAL_EUROPE.getRules().getValidOffsets(night.atTime(2, 0)).size() != 2) {
            throw new BadValue(
                    "an hour has the letter A or B, but the clocks do not go back on " + night,
                    "Check the date, or remove the letter.");
        }
        return byLetter;
    }

    public static Matcher mentionsIn(String text) {
        return MENTION.matcher(text.replace('_', ' '));
    }

    public static boolean namesSummerTime(String text) {
        return SUMMER.matcher(text).find();
    }
}
