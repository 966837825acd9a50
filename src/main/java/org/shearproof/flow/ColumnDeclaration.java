package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;

/**
 * A column of a flow's table, declared once. Plot labels and the documented tables come from this.
 *
 * @param meaning a few words, fit to label an axis
 * @param unit its dimension, such as {@code L/T}, or the flow's own unit, such as {@code chords}; empty for a pure number
 * @param scaling its definition, with the scales that it is on; may be empty
 */
@API(status = STABLE)
public record ColumnDeclaration(String name, String meaning, String unit, String scaling, Role role) {

    /** What a column's values, or its presence, say of a result. */
    @API(status = STABLE)
    public enum Role {
        /** A part of the answer. */
        VALUE,
        /** It appears only when something happens, such as separation, so its presence is a part of the answer. */
        EVENT,
        /** A count of the work that a method did. It does not converge as the grid is refined. */
        COUNT
    }

    public static ColumnDeclaration value(String name, String meaning, String unit, String scaling) {
        return new ColumnDeclaration(name, meaning, unit, scaling, Role.VALUE);
    }

    public static ColumnDeclaration event(String name, String meaning, String unit, String scaling) {
        return new ColumnDeclaration(name, meaning, unit, scaling, Role.EVENT);
    }

    public static ColumnDeclaration count(String name, String meaning) {
        return new ColumnDeclaration(name, meaning, "", "", Role.COUNT);
    }
}
