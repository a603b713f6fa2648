import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.gastariff.Booking;
import org.gastariff.Direction;
import org.gastariff.GasPeriod;
import org.gastariff.Input;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.fault.InputException;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;

/** Written and compiled against the first release, which also printed output.txt. Never compile it again. */
public final class SettlementJob {
    private SettlementJob() {}

    public static String run(Path released) {
        var out = new StringBuilder();
        Tariffs tariffs = Tariffs.load(released.resolve("rules"));
        Booking booking = Booking.of(
                        "gascade",
                        "Mallnow",
                        Direction.ENTRY,
                        GasPeriod.month(YearMonth.of(2018, 3)),
                        new BigDecimal("100000"))
                .capacityType("interruptible");
        for (ChargeLine line : Tariffs.bundled().quote(booking).lines()) {
            out.append(line.amount() + " " + line.currency() + " " + line.clauses() + "\n");
        }
        Input input = Input.files(released.resolve("fixtures/example")).bookings(List.of(booking));
        SettleOptions options =
                SettleOptions.defaults().set("vat-percent", "19").threads(2);
        Summary summary = tariffs.settle(
                input, options, line -> out.append(line.month() + " " + line.charge() + " " + line.amount() + "\n"));
        summary.totals().forEach(total -> out.append(total.net() + "\n"));
        out.append(summary.rulesFingerprint() + "\n");
        out.append(tariffs.lines(input, options).count() + "\n");
        try {
            tariffs.quote(Booking.of(
                    "gascade", "Nowhere", Direction.EXIT, GasPeriod.day(LocalDate.of(2018, 3, 1)), BigDecimal.ONE));
        } catch (InputException refusal) {
            out.append(refusal.faults().get(0).place().column() + "\n");
        }
        return out.toString();
    }
}
