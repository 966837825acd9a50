package org.shearproof.table.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.shearproof.table.BadInputException;
import org.shearproof.table.DataFile;
import org.shearproof.table.TextFile;

/** Finds the reader for a file. Others call {@link DataFile#read}. */
@API(status = INTERNAL)
public final class Formats {
    private static final List<Format<Source>> BINARY =
            List.of(new Su2BinaryFormat(), new WorkbookFormat(), new UnreadFormat());

    /** The surest signs are tried first. The last claims every file. */
    private static final List<Format<Lines>> TEXT = List.of(
            new TecplotFormat(),
            new FluentPlotFormat(),
            new FluentReportFormat(),
            new CfxFormat(),
            new ComsolFormat(),
            new Su2TextFormat(),
            new XfoilFormat(),
            new FoamTableFormat(),
            new FoamSetFormat(),
            new NekFormat(),
            new DigitiserFormat(),
            new PlainFormat());

    private Formats() {}

    public static DataFile read(Path path) {
        Source source = Source.of(path);
        try {
            return read(BINARY, source, source.name())
                    .orElseGet(() -> TextFile.decode(
                            source.name(),
                            source::open,
                            text -> read(TEXT, new Lines(text, source.fileName()), source.name())
                                    .orElseThrow()));
        } catch (OutOfMemoryError e) {
            // The limits fit one table in the heap, but other tables may have filled it.
            throw new BadInputException(source.name() + ": there is no room to read it. " + Limits.MORE_MEMORY, e);
        }
    }

    private static <S> Optional<DataFile> read(List<Format<S>> formats, S source, String name) {
        for (Format<S> format : formats) {
            if (format.claims(source)) {
                RowStore rows = new RowStore(name);
                format.read(source, rows);
                return Optional.of(rows.build());
            }
        }
        return Optional.empty();
    }
}
