package org.gastariff.internal.app.workbench;

import java.util.List;
import org.gastariff.fault.Hint;
import org.gastariff.fault.Wording;
import org.gastariff.result.Notice;

/** Settings in the page's words. */
final class FieldLabels {
    private FieldLabels() {}

    static String of(Hint hint) {
        return switch (hint.setting()) {
            case FIRST_MONTH -> field("First month", hint);
            case LAST_MONTH -> field("Last month", hint);
            case MONTH -> "the same month in \"First month\" and \"Last month\"";
            case ASSUMED_LIST -> field("Price every day with", hint);
            case FORECAST -> field("Estimate days after the last list", hint);
            case PARAMETER -> field("Parameters", hint);
            case SHIPPER -> field("Shipper, where a file names none", hint);
            case OPERATOR -> field("Operator, where a file names none", hint);
            case COLUMN -> field("Other headings", hint);
            case ZONE -> field("Zone of times that name none", hint);
            case SKIP_UNKNOWN -> field("Pass over unknown points", hint);
            case DECIMAL_MARK -> field("Decimal mark", hint);
            case DATE_ORDER -> field("Dates", hint);
            case ENCODING -> field("Encoding of text files", hint);
            case MAPPING -> field("Mapping of the operator's names", hint);
            case TOLERANCE -> field("Tolerance of each line", hint);
            case DESCRIBED_LIST -> "the list's own views";
            case TARIFF_EXPORT -> field("ENTSOG's tariff export", hint) + " of a new list";
            case EXPORT_OPERATOR -> field("Operator, if the file has several", hint);
            case VALID_FROM -> field("First gas day", hint);
        };
    }

    private static String field(String label, Hint hint) {
        return (hint.value().isEmpty() ? "" : hint.value() + " in ") + "the field \"" + label + "\"";
    }

    static List<String> messagesOf(List<Notice> notices) {
        Wording wording = FieldLabels::of;
        return notices.stream()
                .map(notice -> wording.of(notice.message(), notice.hints()))
                .toList();
    }
}
