package org.gastariff.result;

/** A choice that the rules make where the price list is silent or unclear. */
public record Reading(String priceList, String id, String text) {}
