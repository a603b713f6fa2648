package org.gastariff.internal.input;

import org.gastariff.internal.lists.PriceList;

/** Whom and where a fact concerns, in one list's terms. Point and direction are empty where an event gives none. */
public record Scope(PriceList list, String shipper, String point, String direction) {}
