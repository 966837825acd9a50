package org.shearproof.scenario;

import org.shearproof.reference.DataSet;

/** A data set has a header and no rows, so its claims cannot be checked yet. */
final class AwaitingDataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AwaitingDataException(DataSet data) {
        super(data.name() + " is awaiting data: paste rows into " + data.path().getFileName()
                + " to turn this claim on");
    }
}
