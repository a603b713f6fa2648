package org.gastariff.tools;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One charge for one of the list's units and the whole product, to eight decimals. */
public record ProductPrice(
        String point,
        String direction,
        String capacityType,
        String product,
        LocalDate start,
        LocalDate end,
        String charge,
        BigDecimal price) {}
