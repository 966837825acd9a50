package org.shearproof.solver.stokes;
final class T { static double d(String n, double v) { String s = System.getProperty(n); return s == null ? v : Double.parseDouble(s); } }
