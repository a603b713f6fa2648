package org.gastariff.bench;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * What a settlement team would write instead: the workload's clauses as SQL in DuckDB, without checks or explanations.
 * It rounds in whole numbers, as DuckDB divides decimals as doubles and would then miss some half cents.
 */
public final class SqlPeer {
    private static final String SCRIPT = """
            create macro euros(annual_amount) as
              ((2 * (annual_amount * 1000000)::bigint + 3650000) // 7300000)::decimal(16, 0) * 0.01;
            create table tariff as
              select id as point, direction, type, metering,
                case when type = 'biogas' then 0 when direction = 'entry' then 2.64 else 2.66 end
                  * if(type = 'storage', 0.5, 1) as annual
              from read_csv('$POINTS', all_varchar = true);
            create table booked_day as
              select id, shipper, point, direction, capacity_type, capacity, "end" - start + 1 as length,
                start + unnest(range("end" - start + 1))::int as day
              from read_csv('$INPUT/bookings.csv', types = {'point': 'varchar'});
            copy (
              with booked_month as (
                select id, shipper, point, direction, capacity_type, length,
                  min(day) as first_day, max(day) as last_day, sum(capacity)::bigint as capacity_days
                from booked_day group by id, shipper, point, direction, capacity_type, length, month(day)
              ), rated as (
                select *, unnest(['capacity', 'metering', 'biogas-levy', 'conversion-levy']) as charge, unnest([
                  annual
                    * case when capacity_type = 'firm' then 1
                           when capacity_type = 'interruptible'
                             and point || ' ' || direction in ('6800 entry', '1VLA exit', '8950 exit') then 0.89
                           else 0.90 end
                    * case when length >= 365 then 1 when length >= 90 then 1.10 when length >= 28 then 1.25 else 1.40 end,
                  if(metering = 'measuring', 0.02413, if(metering = 'measuring-and-station', 0.0259, 0)),
                  if(direction = 'exit' and type in ('end-consumer', 'distribution-operator', 'exit-zone'), 0.68443, 0),
                  if(direction = 'exit', 0.2587, 0)]) as rate
                from booked_month join tariff using (point, direction)
              ), peak as (
                select shipper, point, direction, (left(start, 16)::timestamp - interval 6 hours)::date as day,
                  max(quantity) as flow
                from read_csv('$INPUT/flows.csv', types = {'point': 'varchar', 'start': 'varchar'}) group by all
              ), cover as (
                select shipper, point, direction, day, sum(capacity)::bigint as booked from booked_day group by all
              )
              select shipper, charge, id as reference, point, direction, first_day as start, last_day as "end",
                euros(capacity_days * rate) as amount
              from rated where rate > 0
              union all
              select shipper, 'overrun-penalty', null, point, direction, day, day, euros((flow - booked) * annual * 1.4 * 4)
              from peak join cover using (shipper, point, direction, day) join tariff using (point, direction)
              where flow > booked and annual > 0
              order by all
            ) to '$OUTPUT'
            """;

    private static final String DIFFERENCES = """
            with ours as (select shipper, charge, reference, point, direction, start, "end", amount
                          from read_csv('$OURS', all_varchar = true) where amount <> '0.00'),
                 theirs as (from read_csv('$THEIRS', all_varchar = true) where amount <> '0.00')
            select count(*), (select count(*) from ours), (select sum(amount::decimal(18, 2)) from ours)
            from ((from ours except all from theirs) union all (from theirs except all from ours))
            """;

    private SqlPeer() {}

    /** Takes the input folder and the output file. */
    public static void main(String[] arguments) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement()) {
            statement.execute(SCRIPT.replace("$POINTS", Workload.POINTS.toString())
                    .replace("$INPUT", arguments[0])
                    .replace("$OUTPUT", arguments[1]));
        }
    }

    /** Throws unless both files hold the same lines, leaving aside those of zero. */
    static String requireSameLines(Path ours, Path theirs) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = database.createStatement();
                var result = statement.executeQuery(
                        DIFFERENCES.replace("$OURS", ours.toString()).replace("$THEIRS", theirs.toString()))) {
            result.next();
            if (result.getLong(1) > 0) {
                throw new IllegalStateException(result.getLong(1) + " lines differ between " + ours + " and " + theirs);
            }
            return result.getLong(2) + " lines other than zero, all equal to the peer's; total " + result.getString(3);
        }
    }
}
