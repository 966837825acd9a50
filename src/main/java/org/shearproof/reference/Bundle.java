package org.shearproof.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** The features, data and starter project that travel inside the jar. */
@API(status = INTERNAL)
public final class Bundle {
    private static final Path ROOT = locate();

    private Bundle() {}

    public static Path features() {
        return ROOT.resolve("features");
    }

    public static Path data() {
        return ROOT.resolve("reference-data");
    }

    public static Path starter() {
        return ROOT.resolveSibling("starter");
    }

    private static Path locate() {
        try {
            URI code = Bundle.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            Path place = Path.of(code);
            // The jar stays open for the life of the process, as its class loader keeps it.
            Path root = Files.isDirectory(place)
                    ? place
                    : FileSystems.newFileSystem(place).getPath("/");
            return root.resolve("org/shearproof/bundled");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
