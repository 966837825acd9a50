package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Which scenarios a run covered, and which it left out.
 *
 * @param paths as they were given, or as they were chosen if none was
 * @param tags the tag filter, or empty
 * @param notes what a user should know of the choice, such as that the bundled features were run
 */
@API(status = STABLE)
public record Selection(List<String> paths, String tags, List<LeftOut> leftOut, List<String> notes) {
    /** For a run that did not record its choice. */
    public static final Selection UNKNOWN = new Selection(List.of(), "", List.of(), List.of());

    /** A scenario that was not run, and why. */
    @API(status = STABLE)
    public record LeftOut(String scenario, String reason) {}

    /** The filter and what was left out, a sentence each; none if everything was run. */
    public List<String> sentences() {
        Map<String, Long> counts =
                leftOut.stream().collect(Collectors.groupingBy(LeftOut::reason, TreeMap::new, Collectors.counting()));
        return Stream.concat(
                        Stream.of(tags)
                                .filter(filter -> !filter.isEmpty())
                                .map(filter -> "Tag filter: " + filter + "."),
                        counts.entrySet().stream()
                                .map(count -> "Left out: " + count.getValue()
                                        + (count.getValue() == 1 ? " scenario" : " scenarios") + ", " + count.getKey()
                                        + "."))
                .toList();
    }
}
