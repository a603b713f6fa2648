package org.gastariff.internal.lists;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gastariff.internal.base.BadValue;
import org.gastariff.internal.base.Text;

/** The id of a new list: its operator, its first year, and perhaps more. */
public record ListId(String text, String operator, int year) {
    private static final Pattern FORM =
            Pattern.compile("([a-z0-9]+(?:-[a-z0-9]+)*?)-(19[7-9]\\d|2[01]\\d\\d)(-[a-z0-9]+)*");

    public static ListId of(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadValue(
                    Text.quoted(text) + " is not an id for a list",
                    "Write the operator and the first year, such as my-operator-2027.");
        }
        return new ListId(text, parts.group(1), Integer.parseInt(parts.group(2)));
    }

    /** Whether that list is of its operator, or binds several under the same first word. */
    public boolean continues(PriceList list) {
        Matcher parts = FORM.matcher(list.id());
        return list.head().binds(operator)
                || (list.isShared() && parts.matches() && parts.group(1).equals(operator));
    }
}
