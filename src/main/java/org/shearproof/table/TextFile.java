package org.shearproof.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The lines of any text file that the product reads. A byte-order mark is honoured; without one the text is strict
 * UTF-8, or else Windows-1252. Lines may end in any way.
 */
@API(status = INTERNAL)
public final class TextFile {
    public static final long MAX_TABLE_BYTES = 256L << 20;
    public static final long MAX_TEXT_BYTES = 4L << 20;
    public static final int MAX_LINE_LENGTH = 1 << 20;

    private static final char END_OF_FILE_MARK = 0x1a;

    private final String name;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private int number;
    private boolean afterReturn;

    private TextFile(String name, Reader reader) {
        this.name = name;
        this.reader = reader;
    }

    /** The whole of a small file: a case or a feature. */
    public static List<String> lines(Path path) {
        return read(path, MAX_TEXT_BYTES, file -> {
            List<String> lines = new ArrayList<>();
            for (String next = file.next(); next != null; next = file.next()) {
                lines.add(next);
            }
            return lines;
        });
    }

    /** Hands a large file's lines to a parser, which gets null after the last. It may be run again from the start. */
    public static <T> T parse(Path path, long maxBytes, Function<Supplier<@Nullable String>, T> parser) {
        return read(path, maxBytes, file -> parser.apply(file::next));
    }

    /** What messages call a file: relative to the working directory if it lies below it. */
    public static String display(Path path) {
        Path here = Path.of("").toAbsolutePath();
        if (!path.getFileSystem().equals(here.getFileSystem())) {
            return path.toString().replaceFirst("^/?org/shearproof/", "");
        }
        Path whole = path.toAbsolutePath().normalize();
        return (whole.startsWith(here) && !whole.equals(here) ? here.relativize(whole) : whole).toString();
    }

    /** Why a file could not be used, in plain words. */
    public static String cause(IOException e) {
        return e instanceof NoSuchFileException
                ? "there is no such file"
                : e instanceof AccessDeniedException ? "permission is denied" : String.valueOf(e.getMessage());
    }

    /** Hands the file to a parser, and again from the start if it proves not to be UTF-8. */
    static <T> T read(Path path, long maxBytes, Function<TextFile, T> parser) {
        String name = display(path);
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new BadInputException(name + ": it is not a plain file");
            }
            if (Files.size(path) > maxBytes) {
                throw new BadInputException(name + ": the file is over the limit of " + (maxBytes >> 20) + " MB");
            }
            try {
                return read(path, StandardCharsets.UTF_8, parser);
            } catch (Undecodable notUtf8) {
                return read(path, Charset.forName("windows-1252"), parser);
            }
        } catch (Undecodable e) {
            throw new BadInputException(name + ": it is not text in UTF-8, UTF-16 or Windows-1252", e);
        } catch (IOException e) {
            throw new BadInputException(name + ": " + cause(e), e);
        }
    }

    private static <T> T read(Path path, Charset unmarked, Function<TextFile, T> parser) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            Charset charset = encoding(in, unmarked);
            return parser.apply(new TextFile(display(path), new InputStreamReader(in, charset.newDecoder())));
        }
    }

    private static Charset encoding(InputStream in, Charset unmarked) throws IOException {
        in.mark(3);
        int first = in.read();
        int second = in.read();
        if (first == 0xef && second == 0xbb && in.read() == 0xbf) {
            return StandardCharsets.UTF_8;
        }
        in.reset();
        if ((first == 0xff && second == 0xfe) || (first == 0xfe && second == 0xff)) {
            return StandardCharsets.UTF_16;
        }
        if (first > 0 && second == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return first == 0 && second > 0 ? StandardCharsets.UTF_16BE : unmarked;
    }

    String name() {
        return name;
    }

    /** The number of the line last returned, from 1. */
    int number() {
        return number;
    }

    @Nullable
    String next() {
        line.setLength(0);
        while (position < filled || fill()) {
            char c = buffer[position++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c == '\r' || c == '\n') {
                if (!secondHalf) {
                    return finished();
                }
            } else if (c == 0 || line.length() >= MAX_LINE_LENGTH) {
                throw new BadInputException(name + ":" + (number + 1) + ": "
                        + (c == 0
                                ? "a zero byte: the file is binary or damaged"
                                : "the line is over the limit of " + MAX_LINE_LENGTH + " characters"));
            } else if (c != END_OF_FILE_MARK && c != '\ufeff') {
                line.append(c);
            }
        }
        return line.length() == 0 ? null : finished();
    }

    private String finished() {
        number++;
        return line.toString();
    }

    private boolean fill() {
        try {
            filled = reader.read(buffer);
        } catch (CharacterCodingException e) {
            throw new Undecodable(e);
        } catch (IOException e) {
            throw new BadInputException(name + ": " + cause(e), e);
        }
        position = 0;
        return filled > 0;
    }

    private static final class Undecodable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Undecodable(Throwable cause) {
            super(cause);
        }
    }
}
