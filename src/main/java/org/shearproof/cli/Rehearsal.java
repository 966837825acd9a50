package org.shearproof.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Base64;
import org.shearproof.table.SafeFiles;

/** Runs the common commands once, in a scratch folder, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        String result = write(folder, "result.csv", "x,u,v\n0,1.5,1e-3\n0.5,2,0\n1,2.5,0\n");
        String reference = write(folder, "reference.csv", "x,u\n0,1.5\n0.75,2.25\n");
        String field = write(folder, "cube.vtu", cube());
        run("compare", result, reference, "--x", "x", "--y", "u", "--within", "1%");
        run("data", "show", field, "--line", "0,0,0:1,1,1", "--samples", "3");
        run("validate", "--tags", "@quick", "--out", folder.resolve("report").toString());
        System.exit(0);
    }

    private static void run(String... command) {
        Main.run(
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(System.err, true, java.nio.charset.StandardCharsets.UTF_8),
                command);
    }

    private static String write(Path folder, String name, String text) {
        SafeFiles.write(folder.resolve(name), text);
        return folder.resolve(name).toString();
    }

    private static String cube() {
        ByteBuffer values =
                ByteBuffer.allocate(Integer.BYTES + 8 * Double.BYTES).putInt(8 * Double.BYTES);
        return """
                <VTKFile type="UnstructuredGrid" byte_order="BigEndian"><UnstructuredGrid>
                <Piece NumberOfPoints="8" NumberOfCells="1">
                <PointData><DataArray type="Float64" Name="p" format="binary">%s</DataArray></PointData>
                <Points><DataArray type="Float32" NumberOfComponents="3" format="ascii">
                0 0 0 1 0 0 1 1 0 0 1 0 0 0 1 1 0 1 1 1 1 0 1 1</DataArray></Points>
                <Cells><DataArray type="Int64" Name="connectivity" format="ascii">0 1 2 3 4 5 6 7</DataArray>
                <DataArray type="Int64" Name="offsets" format="ascii">8</DataArray>
                <DataArray type="UInt8" Name="types" format="ascii">12</DataArray></Cells>
                </Piece></UnstructuredGrid></VTKFile>
                """.formatted(Base64.getEncoder().encodeToString(values.array()));
    }
}
