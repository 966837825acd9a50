package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;

/**
 * A case that has been checked and is ready to solve.
 *
 * @param given the case, with the method that will solve it
 * @param constants the model constants that it uses, with their values
 * @param order the tables as the flow declares them
 */
@API(status = STABLE)
public record Job(Case given, Map<Key<?>, Double> constants, Solver.Task task, List<String> order) {
    /** Solves the case. However the solver fails, the caller sees a {@link NoSolutionException} or bad input. */
    public Solution solve(Solver.Progress progress) {
        try {
            return task.solve(progress).ordered(order);
        } catch (NoSolutionException | DeclinedException | BadInputException e) {
            throw e;
        } catch (ArithmeticException e) {
            throw new NoSolutionException(String.valueOf(e.getMessage()), e);
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw new CrashException("the solver crashed: " + e, e);
        } catch (OutOfMemoryError e) {
            throw new CrashException("the case does not fit in the heap: lower refine, or raise -Xmx", e);
        }
    }

    public Solution solve() {
        return solve(Solver.Progress.NONE);
    }
}
