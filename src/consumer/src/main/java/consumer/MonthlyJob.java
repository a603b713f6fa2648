package consumer;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gastariff.Booking;
import org.gastariff.Direction;
import org.gastariff.Flow;
import org.gastariff.GasPeriod;
import org.gastariff.Input;
import org.gastariff.JsonForm;
import org.gastariff.OperatorCalendar;
import org.gastariff.SettleOptions;
import org.gastariff.Tariffs;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Settlement;
import org.gastariff.result.Summary;
import org.gastariff.tools.Invoices;
import org.gastariff.tools.Tools;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/** Bills one operator's month from the tables of schema.sql. A run that is refused stores nothing. */
public final class MonthlyJob {
    private static final int ROWS_AT_ONCE = 5000;

    private final Tariffs tariffs;
    private final Jdbi database;
    private final String operator;
    private final YearMonth month;
    private final SettleOptions options;

    public MonthlyJob(Tariffs tariffs, Jdbi database, String operator, YearMonth month) {
        this.tariffs = tariffs;
        this.database = database;
        this.operator = operator;
        this.month = month;
        this.options = SettleOptions.defaults().month(month);
    }

    /** The key of the runs refuses a month that is settled already. */
    public Summary settle() {
        return database.inTransaction(
                TransactionIsolationLevel.REPEATABLE_READ,
                db -> stored(db, 0, ledger -> tariffs.settle(input(db), options, ledger)));
    }

    /** Bills what has changed since the settlement and all earlier corrections. */
    public Summary correct() {
        return database.inTransaction(TransactionIsolationLevel.REPEATABLE_READ, db -> {
            int run = db.select(
                            "select count(*) from runs where operator = ? and month = ?", operator, month.toString())
                    .mapTo(int.class)
                    .one();
            Invoices billed = Invoices.files()
                    .lineStream(
                            "charge_lines",
                            () -> db
                                    .select(
                                            "select line from charge_lines where operator = ? and month = ? order by run",
                                            operator,
                                            month.toString())
                                    .setFetchSize(ROWS_AT_ONCE)
                                    .map((row, context) -> JsonForm.read(row.getString("line"), ChargeLine.class))
                                    .stream());
            return stored(db, run, ledger -> {
                Settlement correction = Tools.of(tariffs)
                        .correct(input(db), billed, false, options)
                        .content();
                correction.lines().forEach(ledger);
                return correction.summary();
            });
        });
    }

    private Input input(Handle db) {
        OperatorCalendar calendar = tariffs.calendar(operator);
        return Input.empty()
                .bookingStream(() -> db
                        .select(
                                "select * from bookings where operator = ? and first_day <= ? and last_day >= ?",
                                operator,
                                month.atEndOfMonth(),
                                month.atDay(1))
                        .setFetchSize(ROWS_AT_ONCE)
                        .map((row, context) -> Booking.of(
                                        operator,
                                        row.getString("point"),
                                        directionOf(row.getString("direction")),
                                        GasPeriod.days(
                                                row.getObject("first_day", LocalDate.class),
                                                row.getObject("last_day", LocalDate.class)),
                                        row.getBigDecimal("capacity"))
                                .named(row.getString("id"), row.getString("shipper")))
                        .stream())
                .flowStream(() -> db
                        .select(
                                "select * from flows where operator = ? and hour >= ? and hour < ?",
                                operator,
                                calendar.startOf(month),
                                calendar.endOf(month))
                        .setFetchSize(ROWS_AT_ONCE)
                        .map((row, context) -> Flow.hourly(
                                row.getString("shipper"),
                                operator,
                                row.getString("point"),
                                directionOf(row.getString("direction")),
                                row.getObject("hour", OffsetDateTime.class),
                                row.getBigDecimal("kwh")))
                        .stream());
    }

    private static Direction directionOf(String word) {
        return Direction.valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** The summary holds the totals, the notices and the fingerprint of each list. */
    private Summary stored(Handle db, int run, Function<Consumer<ChargeLine>, Summary> pricing) {
        db.execute("insert into runs values (?, ?, ?)", operator, month.toString(), run);
        try (PreparedBatch lines =
                db.prepareBatch("insert into charge_lines values (?, ?, ?, ?, ?, ?, cast(? as jsonb))")) {
            Summary summary = pricing.apply(line -> {
                lines.add(
                        operator,
                        month.toString(),
                        run,
                        line.shipper(),
                        line.charge(),
                        line.amount(),
                        JsonForm.write(line));
                if (lines.size() == ROWS_AT_ONCE) {
                    lines.execute();
                }
            });
            lines.execute();
            db.execute(
                    "update runs set summary = cast(? as jsonb) where operator = ? and month = ? and number = ?",
                    JsonForm.write(summary),
                    operator,
                    month.toString(),
                    run);
            return summary;
        }
    }
}
