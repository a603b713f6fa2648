package org.gastariff.result;

/**
 * A choice that the rules make where the price list is silent or unclear.
 *
 * @param id its name within the list
 * @param text the choice, in the words of the rules' author
 */
public record Reading(String priceList, String id, String text) {}
