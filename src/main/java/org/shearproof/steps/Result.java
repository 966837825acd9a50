package org.shearproof.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shearproof.flow.Case;
import org.shearproof.flow.DeclinedException;
import org.shearproof.flow.Job;
import org.shearproof.flow.Keys;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.flow.Solution;
import org.shearproof.flow.Solver;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Column;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** What a {@code When} step asks for. Nothing is solved until a claim needs it. */
sealed interface Result {
    /** The cases behind it, the one that plain claims use first. */
    List<Case> cases();

    /** The same request, with each case changed. */
    Result map(UnaryOperator<Case> change);

    Solution solution(Bench bench, Optional<String> zone);

    /** The same on grids that are finer by a factor. */
    default Result refined(double factor) {
        return map(given -> refined(given, factor));
    }

    static Case refined(Case given, double factor) {
        String key = Keys.REFINE.name();
        double base = given.find(key).map(Numbers::parse).orElse(1.0);
        return given.with(key, Numbers.rounded(base * factor, 12));
    }

    private static Solution solve(Case given, Bench bench) {
        Job job = bench.job(given);
        try {
            return bench.solve(job, Solver.Progress.NONE);
        } catch (NoSolutionException e) {
            throw new Unsolved(job.given(), e);
        }
    }

    /** No solution, and for which case. */
    final class Unsolved extends NoSolutionException {
        private static final long serialVersionUID = 1L;

        private final transient Case given;

        Unsolved(Case given, NoSolutionException cause) {
            super(String.valueOf(cause.getMessage()), cause);
            this.given = given;
        }

        Case given() {
            return given;
        }
    }

    /** One case. */
    record Single(Case given) implements Result {
        @Override
        public List<Case> cases() {
            return List.of(given);
        }

        @Override
        public Result map(UnaryOperator<Case> change) {
            return new Single(change.apply(given));
        }

        @Override
        public Solution solution(Bench bench, Optional<String> zone) {
            return solve(given, bench);
        }
    }

    /** One case at rising values of {@code refine}. */
    record Refined(Case given, double[] factors) implements Result {
        @Override
        public List<Case> cases() {
            return IntStream.range(0, factors.length)
                    .mapToObj(i -> Result.refined(given, factors[factors.length - 1 - i]))
                    .toList();
        }

        @Override
        public Result map(UnaryOperator<Case> change) {
            return new Refined(change.apply(given), factors);
        }

        @Override
        public Solution solution(Bench bench, Optional<String> zone) {
            cases().forEach(each -> solve(each, bench));
            return solve(cases().get(0), bench);
        }
    }

    /** One case for each row of a table of inputs. Its solution is that table, with the summaries beside it. */
    record Sweep(Table inputs, List<Case> cases) implements Result {
        @Override
        public Result map(UnaryOperator<Case> change) {
            return new Sweep(inputs, cases.stream().map(change).toList());
        }

        @Override
        public Solution solution(Bench bench, Optional<String> zone) {
            List<Solution> solved = new ArrayList<>();
            List<DeclinedException> declined = new ArrayList<>();
            for (Case given : cases) {
                try {
                    solved.add(solve(given, bench));
                } catch (DeclinedException e) {
                    // A later case may fail, and that must not be hidden.
                    declined.add(e);
                }
            }
            if (!declined.isEmpty()) {
                throw declined.get(0);
            }
            List<Table> summaries =
                    solved.stream().map(one -> one.table(Solution.SUMMARY)).toList();
            Table table = inputs;
            for (String name : summaries.stream()
                    .flatMap(s -> s.names().stream())
                    .distinct()
                    .toList()) {
                if (!table.has(name)) {
                    table = table.with(Column.of(
                            name,
                            summaries.stream()
                                    .mapToDouble(s -> s.has(name) && s.rowCount() == 1
                                            ? s.column(name).get(0)
                                            : Double.NaN)
                                    .toArray()));
                }
            }
            Solution.Builder joined = Solution.builder().table(Solution.SUMMARY, table);
            solved.stream().flatMap(one -> one.notes().stream()).distinct().forEach(joined::note);
            return joined.build();
        }
    }

    /** Tables that exist already. */
    record Read(Path path) implements Result {
        @Override
        public List<Case> cases() {
            return List.of();
        }

        @Override
        public Result map(UnaryOperator<Case> change) {
            throw new BadInputException("a result that is read from a file cannot be solved again");
        }

        @Override
        public Solution solution(Bench bench, Optional<String> zone) {
            return bench.read(path, zone);
        }
    }

    /** A result that cannot be had: it waits on data, or on an earlier result that is not there. */
    record Blocked(RuntimeException reason) implements Result {
        @Override
        public List<Case> cases() {
            return List.of();
        }

        @Override
        public Result map(UnaryOperator<Case> change) {
            return this;
        }

        @Override
        public Solution solution(Bench bench, Optional<String> zone) {
            throw reason;
        }
    }
}
