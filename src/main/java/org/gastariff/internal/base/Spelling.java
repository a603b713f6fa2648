package org.gastariff.internal.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** Finds the valid word that a wrong one was probably meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_COMPARED = 120;

    private Spelling() {}

    /** "Did you mean ...?", else the valid words if they are few, else nothing. */
    public static String advice(String word, Collection<String> valid) {
        Optional<String> nearest = nearest(word, valid);
        if (nearest.isPresent()) {
            return "Did you mean " + Text.quoted(nearest.get()) + "?";
        }
        return valid.isEmpty() || valid.size() > MOST_LISTED ? "" : "Use one of: " + String.join(", ", valid) + ".";
    }

    public static Optional<String> nearest(String word, Collection<String> valid) {
        String wanted = Text.folded(word);
        int tolerated = Math.max(wanted.length() < 4 ? 1 : 2, wanted.length() / 3);
        return valid.stream()
                .filter(candidate -> distance(wanted, Text.folded(candidate)) <= tolerated)
                .min(Comparator.comparingInt((String candidate) -> distance(wanted, Text.folded(candidate)))
                        .thenComparing(Comparator.naturalOrder()))
                .or(() -> valid.stream()
                        .filter(candidate ->
                                wanted.length() > 3 && Text.folded(candidate).startsWith(wanted))
                        .min(Comparator.naturalOrder()));
    }

    /** Edits between two words; swapping neighbours counts as one. */
    public static int distance(String a, String b) {
        if (Math.max(a.length(), b.length()) > LONGEST_COMPARED) {
            return a.equals(b) ? 0 : Integer.MAX_VALUE;
        }
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
