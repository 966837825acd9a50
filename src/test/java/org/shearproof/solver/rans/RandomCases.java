package org.shearproof.solver.rans;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Cases drawn from across the method's range. One seed always gives one case. */
final class RandomCases {
    static final List<String> MODELS = List.of("spalart-allmaras", "sst", "sst-2003", "wilcox-2006");
    static final int KINDS = 10;

    private final Random random;

    private RandomCases(int seed) {
        // Random's first numbers are alike for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Each run of forty seeds has every kind of flow with every model. */
    static String of(int seed) {
        return new RandomCases(seed).draw(seed % KINDS) + " model=" + MODELS.get(seed / KINDS % MODELS.size());
    }

    private String draw(int kind) {
        return switch (kind) {
            case 0 -> "flow=channel re-tau=" + logUniform(180, 1e6);
            case 1 -> "flow=pipe re-tau=" + logUniform(180, 1e6);
            case 2 -> layer("1", 1e9);
            case 3 -> layer("(1-" + uniform(0.1, 0.9) + "*x)", 1e9);
            case 4 ->
                layer(
                        random.nextBoolean()
                                ? "x^" + uniform(-0.08, 1)
                                : "(1+" + uniform(0, 0.15) + "*sin(" + uniform(3, 20) + "*x))",
                        1e8);
            case 5 -> layer("1", 1e8) + " wall-velocity=" + uniform(-0.004, 0.004);
            case 6 -> entering();
            case 7 -> jet("plane-jet");
            case 8 -> jet("round-jet");
            default -> jet("wall-jet");
        };
    }

    private String layer(String shape, double mostReynolds) {
        double speed = logUniform(0.1, 300);
        String scaled = shape.equals("1") ? "1" : speed + "*" + shape;
        return "flow=boundary-layer length=1 edge-velocity=" + scaled + " viscosity="
                + (shape.equals("1") ? 1 : speed) / logUniform(1e6, mostReynolds);
    }

    private String entering() {
        double theta = logUniform(3e-4, 3e-3);
        String start =
                random.nextBoolean() ? "start-theta=" + theta : "start-profile=min(1,y/" + 10 * theta + ")^(1/7)";
        return "flow=boundary-layer start-x=0 length=1 " + start + " edge-velocity=1+" + uniform(-0.6, 0.6)
                + "*x viscosity=" + theta / logUniform(500, 1e5);
    }

    private String jet(String flow) {
        double slot = logUniform(1e-3, 1);
        double speed = logUniform(1, 100);
        double stream = random.nextBoolean() ? 0 : uniform(0, flow.equals("wall-jet") ? 0.25 : 0.6);
        return "flow=" + flow + " slot=" + slot + " jet-velocity=" + speed + " edge-velocity=" + stream * speed
                + " viscosity=" + slot * speed / logUniform(5e3, 1e6) + " length=" + slot * logUniform(30, 300);
    }

    private double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private double logUniform(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
