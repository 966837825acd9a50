package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Optional;
import org.apiguardian.api.API;
import org.shearproof.table.Table;

/** Finds the table that a key's value names: a data set or a file. */
@FunctionalInterface
@API(status = STABLE)
public interface TableSource {
    TableSource NONE = name -> Optional.empty();

    Optional<Table> find(String nameOrPath);
}
