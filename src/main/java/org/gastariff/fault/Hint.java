package org.gastariff.fault;

import java.io.Serializable;

/**
 * A setting that a fault or notice points to: one that may put it right, or the one that is at fault.
 *
 * @param value what to try or what was given, such as {@code day-first}, or empty. Words such as {@code NAME} and
 *     {@code Heading} stand for the caller's own
 */
public record Hint(Setting setting, String value) implements Serializable {

    /** The method that makes the setting, such as {@code SettleOptions.dayFirst(true)}. */
    @Override
    public String toString() {
        return switch (setting) {
            case FIRST_MONTH -> "SettleOptions.from";
            case LAST_MONTH -> "SettleOptions.to";
            case MONTH -> "SettleOptions.month";
            case ASSUMED_LIST -> "SettleOptions.assuming" + arguments();
            case FORECAST -> "SettleOptions.forecasting";
            case PARAMETER -> "SettleOptions.set" + arguments();
            case SHIPPER -> "SettleOptions.exportShipper";
            case OPERATOR, EXPORT_OPERATOR -> "SettleOptions.operator";
            case COLUMN -> "SettleOptions.column" + arguments();
            case ZONE -> "SettleOptions.zone";
            case SKIP_UNKNOWN -> "SettleOptions.skippingUnknown";
            case DECIMAL_MARK -> "SettleOptions.decimalComma" + whether("comma");
            case DATE_ORDER -> "SettleOptions.dayFirst" + whether("day-first");
            case ENCODING -> "SettleOptions.encoding";
            case MAPPING -> "Invoices.mapping";
            case TOLERANCE -> "Invoices.tolerance";
            case DESCRIBED_LIST -> "Tools.list" + arguments();
            case TARIFF_EXPORT -> "NewListWishes.export";
            case VALID_FROM -> "NewListWishes.validFrom";
        };
    }

    private String arguments() {
        return value.isEmpty() ? "" : "(\"" + value.replaceFirst("=(?=[^=]*$)", "\", \"") + "\")";
    }

    private String whether(String word) {
        return value.isEmpty() ? "" : "(" + value.equals(word) + ")";
    }
}
