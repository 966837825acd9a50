package org.shearproof.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shearproof.flow.Case;
import org.shearproof.reference.Bundle;
import org.shearproof.table.BadInputException;
import org.shearproof.table.SafeFiles;
import org.shearproof.table.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Make a starter project whose claims pass. No file is overwritten.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "DIR")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        Path starter = Bundle.starter();
        try (Stream<Path> paths = Files.walk(starter)) {
            Map<Path, String> files = new TreeMap<>();
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                // Build tools leave out files whose names begin with a point.
                Path target = folder.resolve(starter.relativize(path).toString().replaceFirst("^dot-", "."));
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    throw new BadInputException(TextFile.display(target) + " exists already, so nothing was written");
                }
                files.put(target, Files.readString(path));
            }
            files.forEach(SafeFiles::write);
            files.keySet().forEach(file -> out().println("wrote " + TextFile.display(file)));
        } catch (IOException e) {
            throw SafeFiles.cannotWrite(folder, e);
        }
        out().println("Next: cd " + Case.quoted(folder.toString()) + " && shearproof validate --strict");
        return 0;
    }
}
