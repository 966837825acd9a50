package org.shearproof.table.format;

/** What OpenFOAM writes for a point outside the mesh: its "very great" number, which differs between releases. */
final class FoamMarker {
    private static final double COM = 1e300;
    private static final double ORG = Double.MAX_VALUE / 10;
    private static final double COM_SINGLE = 1e37;
    private static final double ORG_SINGLE = Float.MAX_VALUE / 10.0;

    private FoamMarker() {}

    /** A probe's marker is known in any file, since its header may be gone. The others need OpenFOAM's own file. */
    static boolean is(double value, boolean fromOpenFoam) {
        double size = Math.abs(value);
        if (size < COM_SINGLE / 2) {
            return false;
        }
        boolean doubled = near(size, COM) || near(size, ORG);
        return fromOpenFoam ? doubled || near(size, COM_SINGLE) || near(size, ORG_SINGLE) : doubled && value < 0;
    }

    /** To the few digits that may have been written. */
    private static boolean near(double size, double marker) {
        return Math.abs(size / marker - 1) < 2e-3;
    }
}
