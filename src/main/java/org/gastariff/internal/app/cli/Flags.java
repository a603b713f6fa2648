package org.gastariff.internal.app.cli;

import org.gastariff.fault.Hint;
import org.gastariff.fault.Setting;

/** Settings in the command line's words. */
final class Flags {
    private Flags() {}

    static String of(Hint hint) {
        String flag = switch (hint.setting()) {
            case FIRST_MONTH -> "--from";
            case LAST_MONTH -> "--to";
            case MONTH -> "--month";
            case ASSUMED_LIST -> "--assume";
            case FORECAST -> "--forecast";
            case PARAMETER -> "--set";
            case SHIPPER -> "--shipper";
            case OPERATOR, EXPORT_OPERATOR -> "--operator";
            case COLUMN -> "--column";
            case ZONE -> "--zone";
            case SKIP_UNKNOWN -> "--skip-unknown";
            case DECIMAL_MARK -> "--decimal";
            case DATE_ORDER -> "--dates";
            case ENCODING -> "--encoding";
            case MAPPING -> "--mapping";
            case TOLERANCE -> "--tolerance";
            case DESCRIBED_LIST -> "gastariff lists";
            case TARIFF_EXPORT -> "gastariff new-list ID --from FILE";
            case VALID_FROM -> "--valid-from";
        };
        String value = hint.value();
        return value.isEmpty() ? flag : flag + " " + (hint.setting() == Setting.COLUMN ? "'" + value + "'" : value);
    }
}
