package org.shearproof.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;

/** Both sides of a claim are the same numbers, so it could not fail. */
@API(status = INTERNAL)
public final class VacuousClaimException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public VacuousClaimException(String what) {
        super("this compares " + what + " with itself, so it could not fail");
    }
}
