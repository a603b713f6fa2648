package org.gastariff.verdicts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices. The same seed gives the same ones on every machine. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Dice of their own, so that drawing more in one place changes nothing in another. */
    Dice fork() {
        return new Dice(random.nextLong());
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean percent(int chance) {
        return below(100) < chance;
    }

    <T> T any(Collection<T> choices) {
        return new ArrayList<>(choices).get(below(choices.size()));
    }

    @SafeVarargs
    final <T> T of(T... choices) {
        return choices[below(choices.length)];
    }

    /** Each is kept by this chance. */
    <T> List<T> some(int chance, Collection<T> choices) {
        return choices.stream().filter(unused -> percent(chance)).toList();
    }
}
