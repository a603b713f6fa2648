package org.gastariff.internal.lists;

/** A kind of event, and which of an event's cells it takes. */
public record EventSpec(
        String kind,
        String about,
        Period period,
        Quantity quantity,
        Need cost,
        Need point,
        Need direction,
        Cover cover) {
    /** What its quantity does to the capacity that covers the shipper's flow. */
    public enum Cover {
        NONE,
        ADDS,
        TAKES
    }

    /** How an event's days become facts. */
    public enum Period {
        /** One gas day. */
        DAY,
        /** Days of one gas month, which share the quantity and cost. */
        WITHIN_MONTH,
        /** Any days; the quantity holds on each, as a capacity does. */
        DAYS,
        /** One fact for each gas month touched, each with the whole quantity. */
        MONTHS
    }

    /** What the quantity may be. */
    public enum Quantity {
        NOT_NEGATIVE,
        WHOLE,
        SIGNED,
        OPTIONAL
    }

    /** Whether a cell must, may or must not be filled. */
    public enum Need {
        REQUIRED,
        OPTIONAL,
        NONE
    }
}
