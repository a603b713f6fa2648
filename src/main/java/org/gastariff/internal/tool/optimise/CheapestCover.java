package org.gastariff.internal.tool.optimise;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gastariff.internal.base.Fraction;

/**
 * Covers each day's need with intervals at least cost, exactly.
 *
 * <p>Subtracting each day's constraint from the next turns the problem into a minimum-cost flow: an interval is an arc
 * from its first day to the day after its last, and surplus flows back one day for free. Successive shortest paths
 * give a whole-numbered optimum. The usual solvers take doubles, which cannot order prices that differ in far digits.
 */
final class CheapestCover {
    /** Days by position, both included. The cost is for one unit, and is not negative. */
    record Interval(int first, int last, BigInteger cost) {}

    /** Bookings of at least so many days, each of which has its cost. */
    record Lane(int shortest, List<BigInteger> costs) {
        boolean sells(int day) {
            return day < costs.size() && !costs.get(day).equals(NOT_SOLD);
        }
    }

    /** So many units of one booking in a lane. */
    record Trip(Lane lane, int first, int last, long amount) {}

    /** Arcs come in pairs; each is the other's way back. */
    private static final class Arc {
        private final int to;
        private final BigInteger cost;
        private long room;

        Arc(int to, BigInteger cost, long room) {
            this.to = to;
            this.cost = cost;
            this.room = room;
        }
    }

    private record Reached(int node, BigInteger distance) {}

    /** In place of the cost of a lane's day. */
    static final BigInteger NOT_SOLD = BigInteger.valueOf(-1);

    private static final int ARCS_PER_DAY = 6;
    private static final long UNLIMITED = Long.MAX_VALUE / 2;

    private final List<Arc> arcs = new ArrayList<>();
    private final List<List<Integer>> leaving = new ArrayList<>();
    private final Map<Integer, Lane> lanesByFirstArc = new LinkedHashMap<>();
    private final long[] supply;
    private final BigInteger[] potential;

    private CheapestCover(long[] needs, List<Interval> intervals, int lanes) {
        supply = new long[(needs.length + 1) * (lanes + 1)];
        potential = new BigInteger[supply.length];
        Arrays.fill(potential, BigInteger.ZERO);
        IntStream.range(0, supply.length).forEach(node -> leaving.add(new ArrayList<>()));
        intervals.forEach(interval -> connect(interval.first, interval.last + 1, interval.cost, true));
        for (int day = 0; day < needs.length; day++) {
            supply[day] += needs[day];
            supply[day + 1] -= needs[day];
            connect(day + 1, day, BigInteger.ZERO, true);
        }
    }

    /**
     * Every day must lie in an interval, or be sold in a lane of single days. Lanes stand for bookings of any length,
     * without an arc for each: a booking joins a lane by an arc over the lane's shortest length, follows it day by day,
     * and leaves it for free.
     */
    static CheapestCover solved(long[] needs, List<Interval> intervals, List<Lane> lanes) {
        var network = new CheapestCover(needs, intervals, lanes.size());
        for (int i = 0; i < lanes.size(); i++) {
            network.addLane(lanes.get(i), (i + 1) * (needs.length + 1));
        }
        network.sendAll();
        return network;
    }

    /** How much to take of the interval at this position. */
    long amountOf(int interval) {
        return arcs.get(2 * interval + 1).room;
    }

    List<Trip> trips() {
        return lanesByFirstArc.entrySet().stream()
                .flatMap(lane -> tripsIn(lane.getValue(), lane.getKey()).stream())
                .toList();
    }

    /** Whole numbers in the costs' proportions, with room below for a cost of 1 on each unit that is booked. */
    static Function<Fraction, BigInteger> wholeCosts(Collection<Fraction> costs) {
        BigInteger common = costs.stream()
                .map(Fraction::lowestDenominator)
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b))
                .shiftLeft(Integer.SIZE);
        return cost -> cost.lowestNumerator().multiply(common.divide(cost.lowestDenominator()));
    }

    /** Three pairs of arcs for each day on which a booking can end: joining, leaving and going on. */
    private void addLane(Lane lane, int offset) {
        lanesByFirstArc.put(arcs.size(), lane);
        int days = lane.costs.size();
        BigInteger window = BigInteger.ZERO;
        int soldInARow = 0;
        for (int end = 1; end <= days; end++) {
            window = window.add(lane.costs.get(end - 1));
            soldInARow = lane.sells(end - 1) ? soldInARow + 1 : 0;
            if (end >= lane.shortest) {
                connect(end - lane.shortest, offset + end, window.add(BigInteger.ONE), soldInARow >= lane.shortest);
                connect(offset + end, end, BigInteger.ZERO, true);
                connect(
                        offset + end,
                        offset + Math.min(end + 1, days),
                        lane.costs.get(Math.min(end, days - 1)),
                        lane.sells(end));
                window = window.subtract(lane.costs.get(end - lane.shortest));
            }
        }
    }

    /** The last to join is the first to leave, which nests short bookings inside long ones. */
    private List<Trip> tripsIn(Lane lane, int firstArc) {
        List<Trip> trips = new ArrayList<>();
        Deque<long[]> running = new ArrayDeque<>();
        for (int end = lane.shortest; end <= lane.costs.size(); end++) {
            int arc = firstArc + ARCS_PER_DAY * (end - lane.shortest);
            if (arcs.get(arc + 1).room > 0) {
                running.push(new long[] {end - (long) lane.shortest, arcs.get(arc + 1).room});
            }
            for (long left = arcs.get(arc + 3).room; left > 0; ) {
                long[] latest = running.element();
                long amount = Math.min(left, latest[1]);
                trips.add(new Trip(lane, (int) latest[0], end - 1, amount));
                left -= amount;
                latest[1] -= amount;
                if (latest[1] == 0) {
                    running.pop();
                }
            }
        }
        return trips;
    }

    private void sendAll() {
        for (int node = 0; node < supply.length; node++) {
            while (supply[node] > 0) {
                sendFrom(node);
            }
        }
    }

    private void connect(int from, int to, BigInteger cost, boolean open) {
        leaving.get(from).add(arcs.size());
        arcs.add(new Arc(to, cost, open ? UNLIMITED : 0));
        leaving.get(to).add(arcs.size());
        arcs.add(new Arc(from, cost.negate(), 0));
    }

    private void sendFrom(int source) {
        int[] arrivedBy = new int[supply.length];
        int sink = nearestDemand(source, arrivedBy);
        long amount = Math.min(supply[source], -supply[sink]);
        for (int node = sink; node != source; node = arcs.get(arrivedBy[node] ^ 1).to) {
            amount = Math.min(amount, arcs.get(arrivedBy[node]).room);
        }
        for (int node = sink; node != source; node = arcs.get(arrivedBy[node] ^ 1).to) {
            arcs.get(arrivedBy[node]).room -= amount;
            arcs.get(arrivedBy[node] ^ 1).room += amount;
        }
        supply[source] -= amount;
        supply[sink] += amount;
    }

    /** Dijkstra's search, on costs that the potentials keep from being negative. */
    private int nearestDemand(int source, int[] arrivedBy) {
        BigInteger[] distance = new BigInteger[supply.length];
        distance[source] = BigInteger.ZERO;
        var queue = new PriorityQueue<>(Comparator.comparing(Reached::distance).thenComparingInt(Reached::node));
        queue.add(new Reached(source, BigInteger.ZERO));
        List<Reached> settled = new ArrayList<>();
        while (true) {
            Reached here = queue.remove();
            if (!here.distance.equals(distance[here.node])) {
                continue;
            }
            if (supply[here.node] < 0) {
                settled.forEach(node -> potential[node.node] =
                        potential[node.node].add(node.distance).subtract(here.distance));
                return here.node;
            }
            settled.add(here);
            BigInteger base = here.distance.add(potential[here.node]);
            for (int index : leaving.get(here.node)) {
                Arc arc = arcs.get(index);
                BigInteger via = arc.room == 0 ? null : base.add(arc.cost).subtract(potential[arc.to]);
                if (via != null && (distance[arc.to] == null || via.compareTo(distance[arc.to]) < 0)) {
                    distance[arc.to] = via;
                    arrivedBy[arc.to] = index;
                    queue.add(new Reached(arc.to, via));
                }
            }
        }
    }
}
