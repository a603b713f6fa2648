package org.gastariff.internal.tool.entsog;

import java.math.BigDecimal;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.time.Days;
import org.gastariff.internal.base.time.Product;
import org.gastariff.internal.lists.CapacityUnit;
import org.jspecify.annotations.Nullable;

/**
 * One row of the export. A price is null where it is N/A.
 *
 * @param period the tariff period
 * @param days those on which the price holds
 * @param per the time that the price is for: y, q, m, d or h; empty if the row does not say
 */
record Tariff(
        Place place,
        Seller seller,
        Site site,
        String type,
        Product product,
        Days period,
        Days days,
        @Nullable BigDecimal perKwhPerHour,
        @Nullable BigDecimal perKwhPerDay,
        boolean soldByDay,
        String per,
        @Nullable BigDecimal commodity,
        String commodityRemark,
        String updated) {

    private static final BigDecimal HOURS = BigDecimal.valueOf(24);

    /** An operator. */
    record Seller(String key, String name, String currency) {}

    /** A point in one direction. */
    record Site(String key, String label, String eic, String direction) {}

    /** In a list of one unit, a price in the other is converted only where that is exact. */
    @Nullable
    BigDecimal priceIn(CapacityUnit unit) {
        if (unit.isDaily()) {
            return perKwhPerDay;
        }
        return perKwhPerHour != null || perKwhPerDay == null ? perKwhPerHour : perKwhPerDay.multiply(HOURS);
    }

    boolean hasPrice() {
        return perKwhPerHour != null || perKwhPerDay != null;
    }

    boolean isByDay() {
        return perKwhPerDay != null && (soldByDay || perKwhPerHour == null);
    }

    /** By more than their printed digits and one percent can explain. */
    boolean unitsDisagree() {
        return perKwhPerHour != null
                && perKwhPerDay != null
                && perKwhPerDay
                                .multiply(HOURS)
                                .subtract(perKwhPerHour)
                                .abs()
                                .compareTo(perKwhPerDay.ulp().multiply(HOURS).add(perKwhPerHour.movePointLeft(2)))
                        > 0;
    }
}
