package org.gastariff.spark;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.util.AccumulatorV2;
import org.gastariff.result.Notice;
import org.slf4j.LoggerFactory;

/** Carries notices to the driver, which logs each once. A task that runs twice adds nothing. */
final class DriverNotices extends AccumulatorV2<Notice, List<Notice>> {
    private static final long serialVersionUID = 1;

    private final Set<Notice> sent = ConcurrentHashMap.newKeySet();

    @Override
    public void add(Notice notice) {
        sent.add(notice);
    }

    /** On the driver. */
    void announce(Notice notice) {
        var one = new DriverNotices();
        one.add(notice);
        merge(one);
    }

    /** Spark calls this on the driver, as each task ends. */
    @Override
    public void merge(AccumulatorV2<Notice, List<Notice>> other) {
        for (Notice each : ((DriverNotices) other).sent) {
            if (sent.add(each)) {
                LoggerFactory.getLogger(SparkTariffs.class).warn("{}", each);
            }
        }
    }

    @Override
    public List<Notice> value() {
        return sent.stream()
                .sorted(Comparator.comparing(Notice::place).thenComparing(Notice::message))
                .toList();
    }

    @Override
    public boolean isZero() {
        return sent.isEmpty();
    }

    @Override
    public void reset() {
        sent.clear();
    }

    @Override
    public DriverNotices copy() {
        var copy = new DriverNotices();
        copy.sent.addAll(sent);
        return copy;
    }
}
