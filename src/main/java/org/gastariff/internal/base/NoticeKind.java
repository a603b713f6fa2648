package org.gastariff.internal.base;

import org.gastariff.result.Notice;

/** What a notice is about. Its word is the notice's code, which programs rely on: add to these, and rename none. */
public enum NoticeKind {
    FILE_READING,
    UNUSED_COLUMNS,
    FILE_LEFT_ALONE,
    ROWS_LEFT_OUT,
    NO_ROWS,
    DOWNLOAD_CUT_SHORT,
    PROVISIONAL_VALUES,
    OPTION_UNUSED,
    PARAMETER_REPLACED,
    PARAMETER_UNUSED,
    SIMILAR_SHIPPERS,
    UNNAMED_SHIPPER,
    MISSING_HOURS,
    SPREAD_EVENLY,
    UNIT_ASSUMED,
    BOOKING_DAY_ASSUMED,
    PREMIUM_NOT_CHARGED,
    PRICED_AS_DAYS,
    LIST_ASSUMED,
    ESTIMATED,
    LIST_UNCHECKED,
    DRAFT_RULES,
    FIGURE_UNCHECKED,
    SAID_BY_RULE,
    EXCESS_NOT_CHARGED,
    UNEXPECTED_CREDIT,
    MONTH_CUT,
    INVOICE_PARTY_ASSUMED,
    INVOICE_PART_UNCHECKED,
    INVOICE_CHARGE_UNKNOWN,
    INVOICE_ARITHMETIC,
    BILLED_TWICE,
    CREDITED_IN_FULL,
    MAYBE_NOT_CHEAPEST,
    COST_INCOMPLETE,
    NOT_PROPORTIONAL,
    NOT_ON_SALE,
    NEW_LIST;

    private final String code = Text.wordOf(this);

    public String code() {
        return code;
    }

    public boolean is(Notice notice) {
        return code.equals(notice.code());
    }
}
