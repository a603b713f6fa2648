package consumer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.gastariff.JsonForm;
import org.gastariff.Tariffs;
import org.gastariff.fault.InputException;
import org.gastariff.result.ChargeLine;
import org.gastariff.result.Summary;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Austria in October 2026, which has 745 hours. It works in a schema of its own. */
@EnabledIfEnvironmentVariable(
        named = "JOB_DATABASE",
        matches = ".+",
        disabledReason = "JOB_DATABASE names no PostgreSQL")
class MonthlyJobTest {
    private static final Tariffs TARIFFS = Tariffs.bundled();
    private static final String SCHEMA = "monthly_job_test";

    private final String address = System.getenv("JOB_DATABASE");
    private final Jdbi database =
            Jdbi.create(address + (address.contains("?") ? "&" : "?") + "currentSchema=" + SCHEMA);
    private final MonthlyJob job = new MonthlyJob(TARIFFS, database, "austria", YearMonth.of(2026, 10));

    @BeforeEach
    void fill() throws IOException {
        sql("create schema " + SCHEMA);
        sql(Files.readString(Path.of("src/main/resources/schema.sql")));
        sql(
                "insert into bookings values ('K-1', 'Alpengas', 'austria', 'Baumgarten', 'entry', '2026-01-01', '2026-12-31', 365000)");
        // A day more at each end, which the calendar must keep out.
        sql("""
            insert into flows select 'austria', hour, 'Alpengas', 'Baumgarten', 'entry', 200000
            from generate_series(timestamptz '2026-09-30 06:00+02', '2026-11-02 05:00+01', '1 hour') hour""");
    }

    @AfterEach
    void drop() {
        sql("drop schema " + SCHEMA + " cascade");
    }

    private void sql(String script) {
        database.useHandle(db -> db.createScript(script).execute());
    }

    private List<String> texts(String query) {
        return database.withHandle(db -> db.select(query).mapTo(String.class).list());
    }

    private List<String> ledger() {
        return texts("select run || ' ' || charge || ' ' || amount from charge_lines order by 1");
    }

    @Test
    void aMonthIsSettledStoredAndCorrectedTwice() {
        job.settle();
        // 1000 × 2.77 × 31 days, and 745 hours × 200 MWh × 0.03322.
        List<String> settled = List.of("0 capacity 85870.00", "0 commodity 4949.78");
        assertEquals(settled, ledger());

        sql("update flows set kwh = 300000 where hour >= '2026-10-24 06:00+02' and hour < '2026-10-25 06:00+01'");
        job.correct();
        assertEquals(0, job.correct().lineCount());
        sql("update bookings set capacity = 730000");
        job.correct();

        // 25 hours × 100 MWh more, and the capacity once again.
        assertEquals(List.of(settled.get(0), settled.get(1), "1 commodity 83.05", "3 capacity 85870.00"), ledger());
    }

    @Test
    void whatIsStoredExplainsItselfAndNamesItsRules() {
        job.settle();

        assertTrue(JsonForm.read(
                        texts("select line from charge_lines where charge = 'capacity'")
                                .get(0),
                        ChargeLine.class)
                .explain()
                .text()
                .contains("2.77"));
        assertEquals(
                Map.of("austria-2026", TARIFFS.fingerprint("austria-2026")),
                JsonForm.read(texts("select summary from runs").get(0), Summary.class)
                        .listFingerprints());
    }

    @Test
    void aRefusedRunStoresNothingAndAMonthIsSettledOnce() {
        sql("update flows set kwh = -1 where hour = '2026-10-31 12:00+01'");
        assertThrows(InputException.class, job::settle);
        assertEquals(List.of("0"), texts("select count(*) from runs"));

        sql("update flows set kwh = 200000");
        job.settle();
        assertThrows(UnableToExecuteStatementException.class, job::settle);
        assertEquals(2, ledger().size());
    }
}
