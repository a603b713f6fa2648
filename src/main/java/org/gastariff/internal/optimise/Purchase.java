package org.gastariff.internal.optimise;

import org.gastariff.internal.time.Days;
import org.gastariff.internal.time.Product;

/** A firm product, in whole kWh/h. */
public record Purchase(Product product, Days days, long capacity) {
    Purchase times(long amount) {
        return new Purchase(product, days, amount);
    }
}
