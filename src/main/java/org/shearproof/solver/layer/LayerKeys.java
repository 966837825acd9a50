package org.shearproof.solver.layer;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.shearproof.flow.Curve;
import org.shearproof.flow.Key;
import org.shearproof.flow.layer.BoundaryLayerKeys;

/**
 * The keys that state a boundary-layer problem, under their released name.
 *
 * @deprecated use {@link BoundaryLayerKeys}
 */
@Deprecated
@API(status = INTERNAL)
public final class LayerKeys {
    public static final String FLOW = BoundaryLayerKeys.FLOW;
    public static final Key<Curve> EDGE_VELOCITY = BoundaryLayerKeys.EDGE_VELOCITY;
    public static final Key<Double> VISCOSITY = BoundaryLayerKeys.VISCOSITY;
    public static final Key<Double> LENGTH = BoundaryLayerKeys.LENGTH;
    public static final Key<Double> TRANSITION_X = BoundaryLayerKeys.TRANSITION_X;
    public static final Key<Double> TRANSITION_RE = BoundaryLayerKeys.TRANSITION_RE;
    public static final Key<Curve> WALL_VELOCITY = BoundaryLayerKeys.WALL_VELOCITY;
    public static final Key<Double> START_X = BoundaryLayerKeys.START_X;
    public static final Key<Double> START_THETA = BoundaryLayerKeys.START_THETA;

    private LayerKeys() {}
}
