package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;

/**
 * One method cannot honour a case that another might. Thrown from {@link Solver#prepare}, with the reason alone;
 * {@link Flows} adds the names of this method and of those that can.
 */
@API(status = STABLE)
public final class RefusalException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public RefusalException(String reason) {
        super(reason);
    }
}
