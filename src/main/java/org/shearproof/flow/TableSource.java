package org.shearproof.flow;

import java.util.Optional;
import org.shearproof.table.Table;

/** Finds the table that a key's value names: a data set or a file. */
@FunctionalInterface
public interface TableSource {
    TableSource NONE = name -> Optional.empty();

    Optional<Table> find(String nameOrPath);
}
