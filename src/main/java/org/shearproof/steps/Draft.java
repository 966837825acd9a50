package org.shearproof.steps;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shearproof.flow.Case;
import org.shearproof.table.BadInputException;

/** The case that a scenario is building, and the line at which each key was set. */
final class Draft {
    private final Bench bench;
    private final Map<String, String> places = new HashMap<>();
    private Case given = Case.of();
    private boolean changed;
    private @Nullable RuntimeException blocked;

    Draft(Bench bench) {
        this.bench = bench;
    }

    void start() {
        given = Case.of();
        places.clear();
        blocked = null;
    }

    void set(String key, String value, String place, Path folder) {
        String name = Case.keyName(key);
        places.put(name, place);
        given = given.with(name, bench.anchored(name, value, folder));
        changed = true;
    }

    /** Sets a key that may not be set yet. */
    void add(String key, String value, String place, Path folder) {
        places.put(Case.keyName(key), place);
        given.withNew(key, value);
        set(key, value, place, folder);
    }

    /** Sets a key whose value cannot be had. */
    void block(String key, String place, RuntimeException reason) {
        set(key, "0", place, Path.of(""));
        blocked = reason;
    }

    Case given() {
        if (given.values().isEmpty()) {
            throw new BadInputException("there is no case yet: begin with \"Given a FLOW flow\"");
        }
        return given;
    }

    String flow() {
        return given.find(Case.FLOW).orElse("");
    }

    boolean wasSetAt(String place) {
        return places.containsValue(place);
    }

    Optional<String> placeOf(String key) {
        return Optional.ofNullable(places.get(key));
    }

    /** Whether a key was set since the last result was asked for. */
    boolean isChanged() {
        return changed;
    }

    /** Checks a request for this case, and gives it the run's overrides. */
    Result submit(Result request) {
        changed = false;
        if (request instanceof Result.Read || request instanceof Result.Blocked) {
            if (request instanceof Result.Blocked || bench.flows().names().contains(flow())) {
                bench.checkNames(given);
            }
            return request;
        }
        if (blocked != null) {
            request.cases().forEach(bench::checkNames);
            return new Result.Blocked(blocked);
        }
        Result adjusted = request.map(bench::adjusted);
        adjusted.cases().forEach(bench::job);
        return adjusted;
    }
}
