package org.shearproof.flow.jet;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.shearproof.flow.TableDeclaration;

/** The three jets. */
@API(status = INTERNAL)
public enum JetKind {
    PLANE("plane-jet"),
    ROUND("round-jet"),
    WALL("wall-jet");

    private final String flow;

    JetKind(String flow) {
        this.flow = flow;
    }

    public String flow() {
        return flow;
    }

    public List<TableDeclaration> tables() {
        return switch (this) {
            case PLANE -> JetFlows.PLANE;
            case ROUND -> JetFlows.ROUND;
            case WALL -> JetFlows.WALL;
        };
    }

    /** The columns of {@code stations} that every case has. */
    public String stationColumns() {
        return "x ue u_max half_width momentum" + (this == WALL ? " cf y_max re_max" : "");
    }
}
