package org.shearproof.run;

import java.util.List;
import java.util.function.Predicate;
import org.shearproof.flow.Job;
import org.shearproof.scenario.CheckedPlan;
import org.shearproof.scenario.Plan;
import org.shearproof.scenario.Workbench;
import org.shearproof.table.BadInputException;

/** The plans of a suite, checked against one set of solvers and overrides. */
record CheckedSuite(Workbench bench, List<CheckedPlan> plans) {

    static CheckedSuite of(List<Plan> plans, Workbench bench, boolean uncertainty) {
        return new CheckedSuite(
                bench,
                plans.stream()
                        .map(plan -> new CheckedPlan(plan, bench, uncertainty))
                        .toList());
    }

    List<String> faults() {
        return plans.stream().flatMap(plan -> plan.fault().stream()).distinct().toList();
    }

    /** For a command that cannot go on after bad input. */
    CheckedSuite requireSound() {
        if (!faults().isEmpty()) {
            throw new BadInputException(String.join("\n", faults()));
        }
        bench.requireOverridesUsed();
        return this;
    }

    CheckedSuite only(Predicate<CheckedPlan> keep) {
        return new CheckedSuite(bench, plans.stream().filter(keep).toList());
    }

    List<Job> jobs() {
        return plans.stream().flatMap(plan -> plan.jobs().stream()).toList();
    }
}
