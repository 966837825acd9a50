package org.shearproof.flow;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A table of a flow, whichever method or outside solver fills it.
 *
 * @param coordinate the column that its rows run along; empty for the summary, or if it is not declared
 * @param extent what it must cover for a claim that has no range
 */
@API(status = STABLE)
public record TableDeclaration(String name, String coordinate, Extent extent, List<ColumnDeclaration> columns) {

    public TableDeclaration {
        columns = List.copyOf(columns);
    }

    /** A table along its first column. */
    public static TableDeclaration along(String name, Extent extent, List<ColumnDeclaration> columns) {
        return new TableDeclaration(name, columns.get(0).name(), extent, columns);
    }

    public static TableDeclaration summary(List<ColumnDeclaration> columns) {
        return new TableDeclaration(Solution.SUMMARY, "", new Extent.Any(), columns);
    }

    /** A table of which only the names are known. One that is named as a curve must have the rows of one. */
    public static TableDeclaration named(String name, List<String> columns) {
        Extent extent = switch (name) {
            case "stations" ->
                new Extent.March("the stations that the case asks for", Extent.OPEN, Extent.OPEN, Extent.MARGIN);
            case "profile", "history" -> Extent.between("more than one point", Extent.OPEN, Extent.OPEN);
            default -> new Extent.Any();
        };
        return new TableDeclaration(
                name,
                "",
                extent,
                columns.stream()
                        .map(column -> ColumnDeclaration.value(column, "", "", ""))
                        .toList());
    }

    public Optional<ColumnDeclaration> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst();
    }
}
