package org.shearproof.flow.layer;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.shearproof.flow.Curve;
import org.shearproof.flow.Key;
import org.shearproof.flow.Keys;
import org.shearproof.flow.Range;

/** The keys that state a boundary-layer problem, whatever the method and the turbulence model. */
@API(status = INTERNAL)
public final class BoundaryLayerKeys {
    public static final String FLOW = "boundary-layer";

    public static final Key<Curve> EDGE_VELOCITY =
            Key.curve("edge-velocity", "L/T", "x", "ue", "The speed just outside the layer.");

    public static final Key<Double> VISCOSITY = Keys.VISCOSITY;

    public static final Key<Double> LENGTH =
            Key.number("length", "L", Range.POSITIVE, "The last position, measured from the origin of x.");

    public static final Key<Double> TRANSITION_X = Key.number(
            "transition-x", "L", Range.NOT_NEGATIVE, "Where transition starts; 0 is turbulent from the leading edge.");

    public static final Key<Double> TRANSITION_RE =
            Key.number("transition-re", "", Range.NOT_NEGATIVE, "The value of ue x / ν at which transition starts.");

    public static final Key<Curve> WALL_VELOCITY =
            Key.curve("wall-velocity", "L/T", "x", "vw", "The speed through the wall: positive blows, negative sucks.");

    public static final Key<Double> START_X =
            Key.number("start-x", "L", Range.NOT_NEGATIVE, "Where a turbulent layer of thickness start-theta enters.");

    public static final Key<Double> START_THETA = Key.number(
            "start-theta",
            "L",
            Range.POSITIVE,
            "The momentum thickness of the fully turbulent flat-plate layer that enters at start-x.");

    private BoundaryLayerKeys() {}
}
