package org.shearproof.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shearproof.table.BadInputException;

class RefusalsTest {
    private static final Map<String, byte[]> SAMPLES = Samples.all();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            grid.vtk    | 1 3 5 -2 0 2     | 1 3 5,5 -2 0 2      | field:19: at "SCALARS": the array "f": "5,5" is not a number
            grid.vtk    | 1 3 5 -2 0 2     | 1 3 5 -2 0 2 9      | a count above it is too small
            grid.vtk    | 1 3 5 -2 0 2     | 1.0 3.0 5.0 -2      | only 4 of 6 numbers: the file is cut short
            grid.vtk    | POINTS 6         | POINTS 400000000    | the file is cut short or damaged
            grid.vtk    | POINTS 6         | POINTS 9999999999   | over the limit of 5e8
            grid.vtk    | POINTS 6         | POINTS -6           | not a count
            grid.vtk    | 4 1 2 5 4        | 4 1 2 6 4           | cell 1 uses point 6, but there are only 6
            grid.vtk    | 4 1 2 5 4        | 3 1 2 5 4           | 2 cells do not fit
            grid.vtk    | 4 1 2 5 4        | 4 1 2.5 5 4         | 2.5 cannot be a count or an index
            grid.vtk    | 9 9              | 9 12                | hexahedron (VTK type 12), but has 4 points
            grid.vtk    | 0 0 0 1 0 0      | nan 0 0 1 0 0       | a coordinate of the mesh is NaN
            grid.vtk    | UNSTRUCTURED_GRID| TREE                | "TREE" is not read
            image.vtk   | 3 2 1            | 3 3 1               | the count of POINT_DATA is 6, but the mesh needs 9
            image.vtk   | 3 2 1            | 9999 9999 9999      | over the limit
            surface.vtk | 0 4 8            | 0 9 8               | the offsets of the cells fall
            text.vtu    | 1 3 5 -2 0 2     | 1 3 5 -2 0 2 9      | the array "f": it has more than the 6 numbers
            text.vtu    | 1 3 5 -2 0 2     | 1 3 5 -2 0          | field:6: the array "f": it has only 5 of 6
            text.vtu    | Name='f'         | Name='&secret;'     | the entity "&secret;" is not read
            text.vtu    | <!-- a > b -->   | <!DOCTYPE a SYSTEM 'a.dtd'> | DOCTYPE
            text.vtu    | </Piece>         | </Peace>            | <Piece> is closed by "Peace"
            text.vtu    | Float64          | Float128            | "Float128" is not a type of number
            text.vtu    | UnstructuredGrid | HyperTreeGrid       | "HyperTreeGrid" is not read
            text.vtu    | </VTKFile>       | </VTKFile><VTKFile> | as if two files were joined
            raw--UInt32-BIG_ENDIAN.vtu     | BigEndian | LittleEndian | byte_order is wrong
            raw--UInt32-BIG_ENDIAN.vtu     | offset='0' | offset='9999' | not within the appended data
            raw-LZ4-UInt32-BIG_ENDIAN.vtu  | LZ4 | ZLib          | a compressed block is damaged
            raw-LZ4-UInt32-BIG_ENDIAN.vtu  | LZ4 | Zstd          | "vtkZstdDataCompressor" is unknown
            """)
    void damageIsNamed(String sample, String sound, String damaged, String message) {
        String text = new String(SAMPLES.get(sample), StandardCharsets.ISO_8859_1).replace(sound, damaged);
        Path file = Samples.write(folder.resolve("field"), text.getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> MeshField.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"raw--UInt64-LITTLE_ENDIAN.vtu", "inline-ZLib-UInt32-BIG_ENDIAN.vtu", "gzipped.vtk.gz"})
    void aFileCutAnywhereIsRefused(String sample) {
        byte[] whole = SAMPLES.get(sample);
        for (int length = 0; length < whole.length; length++) {
            Path file = Samples.write(folder.resolve("cut"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> MeshField.read(file), "cut at %d", length).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void textThatMayHaveLostItsLastDigitsDrawsANote() {
        assertThat(Samples.read(folder, Samples.LEGACY.strip()).notes()).anyMatch(note -> note.contains("cut short"));
    }

    @Test
    void aTableTooLargeForTheHeapIsRefusedBeforeItIsMade() {
        MeshField huge = Samples.read(folder, Samples.xml("ImageData", "", "Extent='0 780 0 780 0 780'", ""));
        assumeTrue(Runtime.getRuntime().maxMemory() < 8L << 30);
        assertThatThrownBy(huge::points)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("needs at least")
                .hasMessageContaining("-Xmx");
    }

    @Test
    void deepXmlIsRefused() {
        assertThatThrownBy(() -> Samples.read(folder, "<VTKFile>" + "<a>".repeat(100_000)))
                .hasMessageContaining("over the limit of 64");
    }

    @ParameterizedTest
    @CsvSource({
        "field, names itself",
        "., not a plain file",
        "absent.vtu, no such file",
        "./a.vtu, named twice",
        "a.csv, not a VTK file"
    })
    void aPieceMustBeAnotherPlainVtkFile(String piece, String message) {
        Samples.write(folder.resolve("a.vtu"), SAMPLES.get("text.vtu"));
        Samples.write(folder.resolve("a.csv"), "x,y\n1,2\n");
        String list = Samples.list("PUnstructuredGrid", "<Piece Source='a.vtu'/><Piece Source='" + piece + "'/>");
        assertThatThrownBy(() -> Samples.read(folder, list))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageContaining("named in");
    }

    @Test
    void blocksThatNameEachOtherAreRefused() {
        Samples.write(folder.resolve("b.vtm"), Samples.list("vtkMultiBlockDataSet", "<DataSet file='field'/>"));
        MeshField field = Samples.read(folder, Samples.list("vtkMultiBlockDataSet", "<DataSet file='b.vtm'/>"));
        assertThatThrownBy(field::points).isInstanceOf(BadInputException.class).hasMessageContaining("names itself");
    }
}
