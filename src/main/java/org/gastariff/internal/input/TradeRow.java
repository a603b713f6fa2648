package org.gastariff.internal.input;

import java.math.BigDecimal;

/** A trade; those in the yellow zone are the operator's own balancing trades. */
public record TradeRow(BigDecimal price, BigDecimal quantity, boolean yellowZone) {}
