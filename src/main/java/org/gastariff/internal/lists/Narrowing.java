package org.gastariff.internal.lists;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gastariff.internal.base.Text;

/** Takes operators, or names of theirs, out of a list's files. */
public final class Narrowing {
    private Narrowing() {}

    /**
     * What is left of a list beside those of a later folder. One that gives way loses each operator and alias over which they
     * contradict it, so that shipping it does not close a folder that has its own list for them.
     */
    static Optional<ListFiles> beside(ListFiles files, List<ListHead> later) {
        ListHead head = Descriptor.headOf(files);
        if (head == null || !head.givesWay()) {
            return Optional.of(files);
        }
        List<Seller> kept = new ArrayList<>();
        for (Seller seller : head.sellers()) {
            List<Seller> others = later.stream()
                    .flatMap(each -> each.sellers().stream())
                    .filter(other -> !other.id().equals(seller.id()))
                    .toList();
            Predicate<String> isFree = name -> others.stream().noneMatch(other -> other.isNamed(name));
            if (isFree.test(seller.id())
                    && later.stream()
                            .noneMatch(other -> other.binds(seller.id())
                                    && head.conflictOverDays(other).isPresent())) {
                kept.add(new Seller(
                        seller.id(),
                        seller.name(),
                        seller.aliases().stream().filter(isFree).toList()));
            }
        }
        return kept.isEmpty() ? Optional.empty() : Optional.of(kept.equals(head.sellers()) ? files : to(files, kept));
    }

    /** With these of its operators, and their points alone. */
    public static ListFiles to(ListFiles files, List<Seller> kept) {
        if (!files.namesOperators()) {
            return files.setting(ListKey.OPERATOR_ALIASES.word(), kept.get(0).aliasesInYaml());
        }
        Set<String> operators = kept.stream().map(Seller::id).collect(toSet());
        List<Point> all = Descriptor.read(files).points().all();
        Set<String> lostIds = all.stream().map(Point::id).collect(toCollection(HashSet::new));
        all.stream().filter(point -> operators.contains(point.operator())).forEach(point -> lostIds.remove(point.id()));
        Predicate<RuleTable.Line> isLost = line -> {
            String operator = Text.folded(requireNonNullElse(line.find(Points.OPERATOR), ""));
            return operator.isEmpty() ? lostIds.contains(line.find("point")) : !operators.contains(operator);
        };
        ListFiles narrowed = files.setting(
                ListKey.OPERATORS.word(),
                kept.stream().map(seller -> "\n  " + seller.asEntry()).collect(joining()));
        for (String table : Stream.of(ListFiles.POINTS, ListFiles.ALIASES)
                .filter(name -> files.texts().containsKey(name))
                .toList()) {
            narrowed = without(narrowed, table, isLost);
        }
        return narrowed;
    }

    private static ListFiles without(ListFiles files, String table, Predicate<RuleTable.Line> isLost) {
        Set<Long> rows = RuleTable.read(files, table).lines().stream()
                .filter(isLost)
                .map(line -> line.place().row())
                .collect(toSet());
        List<String> lines = files.text(table).lines().toList();
        return files.with(
                table,
                IntStream.range(0, lines.size())
                        .filter(index -> !rows.contains(index + 1L))
                        .mapToObj(index -> lines.get(index) + "\n")
                        .collect(joining()));
    }
}
