package org.gastariff.result;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A sum of lines in one currency.
 * @param net the sum of the lines' rounded amounts
 * @param vat present when {@code vat-percent} was given; rounded once for each shipper, operator and rate
 */
public record Total(String currency, BigDecimal net, Optional<BigDecimal> vat) {
    /** The net sum with any VAT. */
    public BigDecimal gross() {
        return vat.map(net::add).orElse(net);
    }
}
