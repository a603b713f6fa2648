package org.gastariff.fault;

import java.util.List;

/**
 * How a program names settings to its own users: as flags, by the labels of its fields, or in any other way.
 *
 * <pre>{@code
 * Wording labels = hint -> hint.setting() == Setting.ZONE ? "the field Time zone" : "";
 * refusal.faults().forEach(fault -> show(fault.describe(labels)));
 * }</pre>
 */
@FunctionalInterface
public interface Wording {
    /** Names no setting. The sentences are complete without. */
    Wording NEUTRAL = hint -> "";

    /** The words for a setting, or an empty text to leave it out. */
    String of(Hint hint);

    /** The words for the place's setting if there are any, and else the file, row and column. */
    default String of(Place place) {
        Hint hint = place.hint();
        String words = hint == null ? "" : of(hint);
        return words.isEmpty() ? place.toString() : words;
    }

    /** The text with the words for the hints in brackets, before its full stop if it has one. */
    default String of(String text, List<Hint> hints) {
        List<String> words = hints.stream()
                .map(this::of)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
        if (words.isEmpty()) {
            return text;
        }
        int last = words.size() - 1;
        int end = text.length() - (text.endsWith(".") ? 1 : 0);
        return text.substring(0, end) + " (" + (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " or ")
                + words.get(last) + ")" + text.substring(end);
    }
}
