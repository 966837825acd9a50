package org.shearproof.field;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shearproof.table.TextFile;

/** Knows each format by its content, and hands a file to its reader. */
enum FieldFormat {
    XML,
    LEGACY,
    SERIES;

    private static final Pattern LEGACY_OPENING = Pattern.compile("#\\s*vtk\\s+DataFile", Pattern.CASE_INSENSITIVE);

    static Optional<FieldFormat> of(Path path) throws IOException {
        String opening = Unpacking.opening(path);
        if (opening.startsWith("<") && opening.contains("<VTKFile")) {
            return Optional.of(XML);
        }
        if (opening.startsWith("{") && opening.contains("\"file-series-version\"")) {
            return Optional.of(SERIES);
        }
        return LEGACY_OPENING.matcher(opening).lookingAt() ? Optional.of(LEGACY) : Optional.empty();
    }

    static Contents read(Source source, Reading reading) {
        Path path = source.path();
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw source.error("it is not a plain file");
            }
            for (Path outer : source.namedBy()) {
                if (Files.isSameFile(outer, path)) {
                    throw source.error("it names itself as one of its own parts");
                }
            }
            if (!reading.add(path)) {
                throw source.error("it is named twice, and its values would count twice");
            }
            try (FileChannel channel = Unpacking.open(path)) {
                FieldFormat format = of(path).orElseThrow(() ->
                        source.error("it is not a VTK file, which begins with <VTKFile or with # vtk DataFile"));
                return format.read(new FileBytes(TextFile.display(path), channel), source, reading);
            }
        } catch (IOException e) {
            throw source.error(TextFile.cause(e));
        }
    }

    private Contents read(FileBytes file, Source source, Reading reading) {
        try {
            return switch (this) {
                case LEGACY -> new Contents.Pieces(List.of(LegacyFile.read(file, reading)));
                case SERIES -> SeriesFile.read(file, source);
                case XML -> {
                    XmlElement root = XmlScanner.scan(file, reading.memory());
                    yield root.placed(file, () -> xml(file, root, source, reading));
                }
            };
        } catch (Unreadable e) {
            throw file.error(file.position(), String.valueOf(e.getMessage()));
        }
    }

    private static Contents xml(FileBytes file, XmlElement root, Source source, Reading reading) {
        if (!root.name().equals("VTKFile")) {
            throw new Unreadable("its outermost element is not <VTKFile>");
        }
        String type = root.get("type");
        if (XmlDataSet.TYPES.contains(type)) {
            return new Contents.Pieces(XmlDataSet.read(file, root, reading));
        }
        if (type.startsWith("P") && XmlDataSet.TYPES.contains(type.substring(1))) {
            return parallel(file, root.child(type), source);
        }
        return switch (type) {
            case "Collection" -> CollectionFile.read(file, root.child(type), source);
            case "vtkMultiBlockDataSet", "vtkPartitionedDataSetCollection" ->
                MultiBlockFile.blocks(file, root.child(type), source);
            case "vtkMultiPieceDataSet", "vtkPartitionedDataSet" ->
                MultiBlockFile.partitions(file, root.child(type), source);
            default ->
                throw new Unreadable(
                        "a VTK file of type " + Unreadable.quoted(type) + " is not read. Save it as a .vtu.");
        };
    }

    /** A {@code .pvtu} or its like. Each piece describes itself in full, so only the list of them is needed. */
    private static Contents parallel(FileBytes file, XmlElement dataSet, Source source) {
        return new Contents.Partitions(
                dataSet.children("Piece").stream()
                        .<Contents>map(piece ->
                                piece.placed(file, () -> new Contents.Link(source.naming(piece.get("Source")))))
                        .toList(),
                true);
    }
}
