package org.gastariff.internal.tool.verify;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sums of every choice among a few amounts. A choice is a number, with a bit for each amount. */
final class Combinations {
    private final BigDecimal[] sums;

    Combinations(List<BigDecimal> amounts) {
        sums = new BigDecimal[1 << amounts.size()];
        sums[0] = BigDecimal.ZERO;
        for (int choice = 1; choice < sums.length; choice++) {
            sums[choice] = sums[choice & (choice - 1)].add(amounts.get(Integer.numberOfTrailingZeros(choice)));
        }
    }

    static <T> List<T> chosen(List<T> all, int choice) {
        return IntStream.range(0, all.size())
                .filter(i -> (choice >> i & 1) == 1)
                .mapToObj(all::get)
                .toList();
    }

    /** Those that come to the target. {@code near} takes the difference, and how many amounts are chosen. */
    List<Integer> giving(BigDecimal target, BiPredicate<BigDecimal, Integer> near) {
        return IntStream.range(1, sums.length)
                .filter(choice -> near.test(sums[choice].subtract(target), Integer.bitCount(choice)))
                .boxed()
                .toList();
    }

    /** A choice for each target, so that every amount is used once; empty if there is none. */
    List<Integer> covering(List<BigDecimal> targets, BiPredicate<BigDecimal, Integer> near) {
        Map<Integer, List<Integer>> ways = Map.of(0, List.of());
        for (BigDecimal target : targets) {
            Map<Integer, List<Integer>> longer = new HashMap<>();
            for (int choice : giving(target, near)) {
                ways.forEach((used, choices) -> {
                    if ((used & choice) == 0) {
                        longer.computeIfAbsent(
                                used | choice,
                                unused -> Stream.concat(choices.stream(), Stream.of(choice))
                                        .toList());
                    }
                });
            }
            ways = longer;
        }
        return ways.getOrDefault(sums.length - 1, List.of());
    }
}
