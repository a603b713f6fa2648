package org.gastariff.result;

/**
 * A choice that the rules make where the price list is silent or unclear.
 *
 * @param id its name within the list
 * @param text the choice, in the words of the rules' author
 * @param unchecked whether it stands for a figure that nobody has compared with the operator's own list
 */
public record Reading(String priceList, String id, String text, boolean unchecked) {
    /** One that is about no unchecked figure. */
    public Reading(String priceList, String id, String text) {
        this(priceList, id, text, false);
    }
}
