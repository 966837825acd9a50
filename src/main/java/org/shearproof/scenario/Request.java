package org.shearproof.scenario;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.shearproof.flow.Case;
import org.shearproof.flow.Keys;
import org.shearproof.flow.SolutionFiles;
import org.shearproof.reference.DataSet;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Numbers;
import org.shearproof.table.Table;

/** What a {@code When} step asks for. */
sealed interface Request {

    /** The cases to solve, the one that plain claims use first; none if they are not known, or there are none. */
    default List<Case> cases() {
        return List.of();
    }

    /** The same request, with each case changed. */
    Request map(UnaryOperator<Case> change);

    /** Whether it is a series of grids. */
    default boolean isSeries() {
        return this instanceof Refined
                || (this instanceof Read read && !read.spacings().isEmpty());
    }

    /** The same on grids that are finer by a factor. */
    default Request refined(double factor) {
        return map(given -> refined(given, factor));
    }

    static Case refined(Case given, double factor) {
        String key = Keys.REFINE.name();
        double base = given.find(key).map(Numbers::parse).orElse(1.0);
        return given.with(key, Numbers.rounded(base * factor, 12));
    }

    /** One case. */
    record Single(Case given) implements Request {
        @Override
        public List<Case> cases() {
            return List.of(given);
        }

        @Override
        public Request map(UnaryOperator<Case> change) {
            return new Single(change.apply(given));
        }
    }

    /** One case at several values of {@code refine}, the finest first. */
    record Refined(Case given, List<Double> factors) implements Request {
        @Override
        public List<Case> cases() {
            return factors.stream()
                    .map(factor -> Request.refined(given, factor))
                    .toList();
        }

        @Override
        public Request map(UnaryOperator<Case> change) {
            return new Refined(change.apply(given), factors);
        }
    }

    /** One case for each row of a table of inputs. Its result is that table, with the summaries beside it. */
    record Sweep(Table inputs, List<Case> cases) implements Request {
        @Override
        public Request map(UnaryOperator<Case> change) {
            return new Sweep(inputs, cases.stream().map(change).toList());
        }
    }

    /**
     * Tables that exist already: one result, or a series of grids.
     *
     * @param grids the finest first
     * @param spacings that of each grid; none for one result
     * @param about the case that the scenario says they solve; it may have no keys
     */
    record Read(List<SolutionFiles> grids, List<Double> spacings, Case about) implements Request {
        /** Those that plain claims use. */
        SolutionFiles files() {
            return grids.get(0);
        }

        @Override
        public Request map(UnaryOperator<Case> change) {
            throw new BadInputException("a result that is read from a file cannot be solved again");
        }
    }

    /** A sweep over a data set that has no rows yet. */
    record AwaitingData(DataSet data) implements Request {
        @Override
        public Request map(UnaryOperator<Case> change) {
            return this;
        }
    }

    /** A request whose cases are known only once the results that lend them curves have been solved. */
    record Borrowing(Request request, Map<String, KeptResult> lenders) implements Request {
        @Override
        public Request map(UnaryOperator<Case> change) {
            return new Borrowing(request.map(change), lenders);
        }
    }
}
