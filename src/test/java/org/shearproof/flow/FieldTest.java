package org.shearproof.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shearproof.Console;

class FieldTest {
    private static final double[] COUNT = {1, 2, 3, 4, 5, 6};
    private static final Field FIELD = new Field(
            "t = 1", new double[] {0, 0.5}, new double[] {-1, 0, 1}, COUNT, new double[6], COUNT, COUNT, List.of());

    @Test
    void vtkRunsAlongXFirst() {
        assertThat(FIELD.vtk().replace('\n', '|'))
                .isEqualTo("# vtk DataFile Version 3.0|Shearproof: t = 1|ASCII|DATASET RECTILINEAR_GRID|"
                        + "DIMENSIONS 2 3 1|X_COORDINATES 2 double|0|0.5|Y_COORDINATES 3 double|-1|0|1|"
                        + "Z_COORDINATES 1 double|0|POINT_DATA 6|"
                        + "SCALARS stream_function double 1|LOOKUP_TABLE default|1|4|2|5|3|6|"
                        + "SCALARS vorticity double 1|LOOKUP_TABLE default|0|0|0|0|0|0|"
                        + "VECTORS velocity double|1 1 0|4 4 0|2 2 0|5 5 0|3 3 0|6 6 0|");
    }

    @Test
    void rowsAreCutFromEveryColumn() {
        assertThat(FIELD.rows(1, 3).y()).containsExactly(0, 1);
        assertThat(FIELD.rows(1, 3).streamFunction()).containsExactly(2, 3, 5, 6);
    }

    @Test
    void everyNodeNeedsAValue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Field("", COUNT, COUNT, COUNT, COUNT, COUNT, COUNT, List.of()));
    }

    @Test
    void solveWritesOneFileForASteadyFlowAndASeriesForAMarch(@TempDir Path folder) {
        Console.run("solve", "flow=cavity", "reynolds=10", "refine=0.2", "--vtk", folder.resolve("still.vtk"))
                .gave(0);
        assertThat(folder.resolve("still.vtk")).content().contains("DIMENSIONS 13 13 1");
        Console.run("solve", "flow=taylor-green", "reynolds=10", "refine=0.2", "--vtk", folder.resolve("run.vtk"))
                .gave(0);
        assertThat(folder.resolve("run_5.vtk")).content().contains("Shearproof: t = 1\n");
        Console.run("solve", "flow=channel-entry", "reynolds=1e6", "--vtk", folder.resolve("none.vtk"))
                .gave(2, "no two-dimensional field");
    }
}
