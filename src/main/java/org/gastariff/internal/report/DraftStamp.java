package org.gastariff.internal.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gastariff.fault.Place;
import org.gastariff.internal.base.NoticeKind;
import org.gastariff.result.Notice;
import org.gastariff.result.Summary;

/** What marks a report that rests on rules which are not the saved ones. */
public final class DraftStamp {
    public static final String TEXT = "Draft: this rests on changes to the rules that have not been saved.";
    public static final Notice NOTICE = new Notice(
            Place.of(""),
            "this rests on changes to the rules that have not been saved",
            1,
            NoticeKind.DRAFT_RULES.code());

    static final String KEY = "draft_rules";

    private DraftStamp() {}

    public static Summary on(Summary summary) {
        return new Summary(
                summary.lineCount(),
                summary.totals(),
                before(summary.notices()),
                summary.rulesFingerprint(),
                summary.listFingerprints());
    }

    static boolean isOn(Summary summary) {
        return summary.notices().contains(NOTICE);
    }

    public static List<Notice> before(List<Notice> notices) {
        return Stream.concat(Stream.of(NOTICE), notices.stream()).toList();
    }

    public static Map<String, Object> on(Map<String, Object> json) {
        Map<String, Object> stamped = Json.object(KEY, true);
        stamped.putAll(json);
        return stamped;
    }
}
