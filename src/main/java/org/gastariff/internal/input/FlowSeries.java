package org.gastariff.internal.input;

import static java.util.stream.Collectors.groupingBy;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gastariff.internal.base.Fraction;
import org.gastariff.internal.base.time.GasCalendar;
import org.gastariff.internal.io.table.Standing;
import org.gastariff.internal.io.table.Table;

/**
 * One shipper's flows at one point and direction. An hour takes eight bytes, so that rows can come in any order and
 * tens of millions still fit in memory. Several threads may fill it at once.
 */
public final class FlowSeries {
    /** The slot of a quantity that is given for the whole day. */
    static final int WHOLE_DAY = GasCalendar.MOST_HOURS;

    private static final int ORIGIN = WHOLE_DAY + 1;
    private static final int TABLE_SHIFT = 48;
    private static final int SCALE_BITS = 5;
    private static final int SCALE_MASK = (1 << SCALE_BITS) - 1;
    private static final int MANTISSA_BITS = Long.SIZE - SCALE_BITS - 2;
    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);

    private final String point;
    private final String direction;
    /** Quantities with too many digits to pack, or no end of them. */
    private final List<Fraction> outsized = new ArrayList<>();

    private List<Table> tables = List.of();

    private long[][] days = new long[0][];
    private long firstDay;

    FlowSeries(String point, String direction) {
        this.point = point;
        this.direction = direction;
    }

    public String point() {
        return point;
    }

    public String direction() {
        return direction;
    }

    /** A day's slots, made if need be. A slot is 0 when empty, positive when packed, and negative when outsized. */
    synchronized long[] slotsOf(long epochDay, List<Table> flowTables) {
        if (days.length == 0) {
            tables = flowTables;
            firstDay = epochDay;
            days = new long[32][];
        }
        long index = epochDay - firstDay;
        if (index < 0 || index >= days.length) {
            int added = (int) (index < 0 ? -index : index - days.length + 1) + days.length;
            long[][] grown = new long[days.length + added][];
            System.arraycopy(days, 0, grown, index < 0 ? added : 0, days.length);
            firstDay -= index < 0 ? added : 0;
            days = grown;
        }
        int at = (int) (epochDay - firstDay);
        if (days[at] == null) {
            days[at] = new long[ORIGIN + 1];
            days[at][ORIGIN] = Long.MAX_VALUE;
        }
        return days[at];
    }

    static long packed(long wholeKwh) {
        return (wholeKwh << SCALE_BITS) + 1;
    }

    long packed(BigDecimal kwh) {
        BigDecimal shortest = kwh.stripTrailingZeros();
        BigDecimal plain = shortest.scale() < 0 ? shortest.setScale(0, RoundingMode.UNNECESSARY) : shortest;
        if (plain.scale() < SCALE_MASK && plain.unscaledValue().bitLength() <= MANTISSA_BITS) {
            return packed(plain.unscaledValue().longValueExact()) + plain.scale();
        }
        return unpacked(Fraction.of(plain));
    }

    long packed(Fraction kwh) {
        BigDecimal decimal = kwh.approximately();
        return Fraction.of(decimal).equals(kwh) ? packed(decimal) : unpacked(kwh);
    }

    private synchronized long unpacked(Fraction kwh) {
        outsized.add(kwh);
        return -outsized.size();
    }

    Fraction quantityOf(long packed) {
        return packed > 0
                ? Fraction.of(BigDecimal.valueOf(packed >>> SCALE_BITS, (int) (packed & SCALE_MASK) - 1))
                : packed == 0 ? Fraction.ZERO : outsized.get((int) (-packed - 1));
    }

    static void clear(long[] slots) {
        Arrays.fill(slots, 0);
        slots[ORIGIN] = Long.MAX_VALUE;
    }

    /** False if the slot was taken. */
    static boolean put(long[] slots, int slot, long packed, int tableIndex, long rowId) {
        long origin = (long) tableIndex << TABLE_SHIFT | rowId;
        long earliest = slots[ORIGIN];
        while (origin < earliest && !SLOT.compareAndSet(slots, ORIGIN, earliest, origin)) {
            earliest = (long) SLOT.getVolatile(slots, ORIGIN);
        }
        return SLOT.compareAndSet(slots, slot, 0L, packed);
    }

    /** False, with the slot as it was, if it is taken or the day has a daily quantity. */
    static boolean putHour(long[] slots, int hour, long packed, int tableIndex, long rowId) {
        if (!put(slots, hour, packed, tableIndex, rowId)) {
            return false;
        }
        if ((long) SLOT.getVolatile(slots, WHOLE_DAY) == 0) {
            return true;
        }
        slots[hour] = 0;
        return false;
    }

    /** Whether filling this slot has given the day both a daily and an hourly quantity. */
    static boolean isMixed(long[] slots, int slot) {
        if (slot != WHOLE_DAY) {
            return (long) SLOT.getVolatile(slots, WHOLE_DAY) != 0;
        }
        for (int hour = 0; hour < WHOLE_DAY; hour++) {
            if ((long) SLOT.getVolatile(slots, hour) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The days that have flows, in order. */
    public List<FlowDay> days() {
        List<FlowDay> present = new ArrayList<>();
        LocalDate day = LocalDate.ofEpochDay(firstDay);
        for (int i = 0; i < days.length; i++, day = day.plusDays(1)) {
            if (days[i] != null && days[i][ORIGIN] != Long.MAX_VALUE) {
                present.add(new FlowDay(day, days[i]));
            }
        }
        return present;
    }

    public Optional<FlowDay> on(LocalDate day) {
        long index = day.toEpochDay() - firstDay;
        return Optional.ofNullable(index < 0 || index >= days.length ? null : days[(int) index])
                .filter(slots -> slots[ORIGIN] != Long.MAX_VALUE)
                .map(slots -> new FlowDay(day, slots));
    }

    /** The days of several series as one; those of one date are added up. */
    public static FlowSeries sumOf(String point, String direction, List<FlowDay> parts, GasCalendar calendar) {
        var sum = new FlowSeries(point, direction);
        parts.stream().collect(groupingBy(FlowDay::day)).forEach((day, same) -> {
            long[] slots = sum.slotsOf(day.toEpochDay(), same.get(0).series().tables);
            slots[ORIGIN] =
                    same.stream().mapToLong(part -> part.slots[ORIGIN]).min().orElseThrow();
            if (same.stream().allMatch(FlowDay::isDaily)) {
                slots[WHOLE_DAY] = sum.packed(same.stream().map(FlowDay::total).reduce(Fraction.ZERO, Fraction::plus));
                return;
            }
            int hours = calendar.hoursIn(day);
            IntStream.range(0, hours)
                    .forEach(hour -> slots[hour] = sum.packed(
                            same.stream().map(part -> part.inHour(hour, hours)).reduce(Fraction.ZERO, Fraction::plus)));
        });
        return sum;
    }

    /** One gas day of the series, in kWh. */
    public final class FlowDay {
        private final LocalDate day;
        private final long[] slots;

        private FlowDay(LocalDate day, long[] slots) {
            this.day = day;
            this.slots = slots;
        }

        public LocalDate day() {
            return day;
        }

        private FlowSeries series() {
            return FlowSeries.this;
        }

        /** The day's first row. */
        public Origin origin() {
            return new Origin(
                    tables.get((int) (slots[ORIGIN] >>> TABLE_SHIFT)),
                    slots[ORIGIN] & ((1L << TABLE_SHIFT) - 1),
                    Standing.UNMARKED);
        }

        public boolean isDaily() {
            return slots[WHOLE_DAY] != 0;
        }

        public boolean has(int hour) {
            return slots[hour] != 0 || isDaily();
        }

        /** A daily quantity is spread evenly; a missing hour is 0. */
        public Fraction inHour(int hour, int hoursInDay) {
            return isDaily() ? total().dividedBy(Fraction.of(hoursInDay)) : quantityIn(hour);
        }

        public Fraction total() {
            return combined(true);
        }

        public Fraction peak(int hoursInDay) {
            return isDaily() ? inHour(0, hoursInDay) : combined(false);
        }

        /** Whether each of the hours has a quantity. */
        public boolean isComplete(int hoursInDay) {
            long[] own = slots;
            for (int hour = 0; hour < hoursInDay; hour++) {
                if (own[hour] == 0) {
                    return isDaily();
                }
            }
            return true;
        }

        private Fraction combined(boolean summing) {
            long sum = 0;
            long most = 0;
            long scales = 0;
            long[] own = slots;
            for (int slot = 0; slot <= WHOLE_DAY; slot++) {
                long packed = own[slot];
                scales |= packed;
                sum += packed >>> SCALE_BITS;
                most = packed > most ? packed : most;
            }
            return scales >= 0 && (scales & SCALE_MASK) <= 1
                    ? Fraction.of(summing ? sum : most >>> SCALE_BITS)
                    : combinedWithDecimals(summing);
        }

        private Fraction combinedWithDecimals(boolean summing) {
            Fraction result = Fraction.ZERO;
            for (int slot = 0; slot <= WHOLE_DAY; slot++) {
                result = summing ? result.plus(quantityIn(slot)) : result.max(quantityIn(slot));
            }
            return result;
        }

        private Fraction quantityIn(int slot) {
            return quantityOf(slots[slot]);
        }
    }
}
