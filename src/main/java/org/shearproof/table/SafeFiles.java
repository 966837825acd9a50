package org.shearproof.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/** File changes that leave either the old state or the new, even if the process dies or the disk fills. */
public final class SafeFiles {
    private SafeFiles() {}

    /** Writes beside the target, and then renames over it. */
    public static void write(Path target, String text) {
        Path whole = target.toAbsolutePath();
        Path draft = whole.resolveSibling("." + whole.getFileName() + "." + UUID.randomUUID() + ".tmp");
        try {
            try {
                Files.createDirectories(draft.resolveSibling(""));
                try (FileChannel out =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
                    while (bytes.hasRemaining()) {
                        out.write(bytes);
                    }
                    out.force(false);
                }
                Files.move(draft, whole, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(target, e);
        }
    }

    /** Removes a scratch folder that the product made. Links are removed, never followed. */
    public static void discard(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    public static BadInputException cannotWrite(Path path, IOException e) {
        return new BadInputException("cannot write to " + TextFile.display(path) + ": " + TextFile.cause(e), e);
    }
}
