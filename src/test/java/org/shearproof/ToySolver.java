package org.shearproof;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.shearproof.flow.Inputs;
import org.shearproof.flow.Key;
import org.shearproof.flow.Keys;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Range;
import org.shearproof.flow.Solution;
import org.shearproof.flow.Solver;
import org.shearproof.table.Table;

/** A solver with a known answer and a known error, plugged in as a user's would be: y = slope x + error / refine². */
public final class ToySolver implements Solver {
    public static final AtomicInteger SOLVES = new AtomicInteger();

    private static final Key<Double> SLOPE =
            Key.number("slope", "", Range.ANY, "The slope.").orElse(2).constant();
    private static final Key<Double> ERROR =
            Key.number("error", "", Range.ANY, "The error at refine 1.").orElse(0);
    private static final Key<Double> ORDER =
            Key.number("order", "", Range.ANY, "The order of the error.").orElse(2);
    private static final Key<Double> IDLE = Key.number("idle", "", Range.ANY, "A key that is never read.");
    private static final Key<String> FAULT = Key.choice(
                    "fault", List.of("none", "diverge", "crash", "nan"), "What goes wrong.")
            .orElse("none");

    @Override
    public String flow() {
        return "toy";
    }

    @Override
    public String method() {
        return "line";
    }

    @Override
    public String description() {
        return "A straight line.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(SLOPE, ERROR, ORDER, IDLE, FAULT);
    }

    @Override
    public List<Output> outputs() {
        return List.of(new Output("stations", "x y"), new Output("summary", "end iterations"));
    }

    @Override
    public Task prepare(Inputs inputs) {
        double slope = inputs.get(SLOPE);
        double error = inputs.get(ERROR) / Math.pow(inputs.get(Keys.REFINE), inputs.get(ORDER));
        String fault = inputs.get(FAULT);
        return progress -> {
            if (fault.equals("diverge")) {
                throw new NoSolutionException("it did not converge");
            }
            if (fault.equals("crash")) {
                throw new IllegalStateException("a bug");
            }
            Table.Rows rows = Table.rows("x", "y");
            IntStream.rangeClosed(0, 4)
                    .forEach(x -> rows.add(x, fault.equals("nan") && x == 2 ? Double.NaN : slope * x + error));
            return Solution.builder()
                    .table("stations", rows.build())
                    .summary("end", 4 * slope + error)
                    .summary("iterations", SOLVES.incrementAndGet())
                    .build();
        };
    }
}
