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
import java.util.Arrays;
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
    public static final long MAX_TABLE_BYTES = 1L << 30;
    public static final long MAX_TEXT_BYTES = 4L << 20;
    public static final int MAX_LINE_LENGTH = 1 << 20;

    private static final char END_OF_FILE_MARK = 0x1a;
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final String name;
    private final Reader reader;
    private char[] buffer = new char[1 << 16];
    private int start;
    private int end;
    private int position;
    private int filled;
    private int number;
    private boolean afterReturn;
    private boolean ended;

    /** Gives a file's bytes from the start, as often as it is asked. */
    @API(status = INTERNAL)
    public interface Bytes {
        InputStream open() throws IOException;
    }

    /** The lines of text that is decoded already. */
    public TextFile(String name, Reader reader) {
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

    /** The size of a file, which must be a plain one within the limit. */
    public static long size(Path path, long maxBytes) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new BadInputException(display(path) + ": it is not a plain file");
            }
            long size = Files.size(path);
            if (size > maxBytes) {
                throw new BadInputException(
                        display(path) + ": the file is over the limit of " + (maxBytes >> 20) + " MB");
            }
            return size;
        } catch (IOException e) {
            throw new BadInputException(display(path) + ": " + cause(e), e);
        }
    }

    /** Hands the text to a parser, and again from the start if it proves not to be UTF-8. */
    public static <T> T decode(String name, Bytes bytes, Function<TextFile, T> parser) {
        try {
            try {
                return decode(name, bytes, StandardCharsets.UTF_8, parser);
            } catch (Undecodable notUtf8) {
                return decode(name, bytes, Charset.forName("windows-1252"), parser);
            }
        } catch (Undecodable e) {
            throw new BadInputException(name + ": it is not text in UTF-8, UTF-16 or Windows-1252", e);
        } catch (IOException e) {
            throw new BadInputException(name + ": " + cause(e), e);
        }
    }

    private static <T> T read(Path path, long maxBytes, Function<TextFile, T> parser) {
        size(path, maxBytes);
        return decode(display(path), () -> Files.newInputStream(path), parser);
    }

    private static <T> T decode(String name, Bytes bytes, Charset unmarked, Function<TextFile, T> parser)
            throws IOException {
        try (InputStream in = new BufferedInputStream(bytes.open(), 1 << 16)) {
            Charset charset = encoding(in, unmarked);
            return parser.apply(new TextFile(name, new InputStreamReader(in, charset.newDecoder())));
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

    public String name() {
        return name;
    }

    /** The number of the current line, from 1. */
    public int number() {
        return number;
    }

    /** Holds the current line, from {@link #start} to {@link #end}, until the next is read. */
    public char[] chars() {
        return buffer;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Whether the current line has a line end, which the last may lack. */
    public boolean hasLineEnd() {
        return ended;
    }

    /** Moves to the next line, if there is one, without copying it. */
    public boolean advance() {
        start = position;
        boolean marked = false;
        ended = false;
        while (!ended && (position < filled || fill())) {
            position = nextControl(buffer, position, filled);
            if (position == filled) {
                continue;
            }
            char c = buffer[position++];
            if (c == '\n' && afterReturn && position == start + 1) {
                start = position;
            } else if (c == 0) {
                throw bad("a zero byte: the file is binary or damaged");
            } else {
                ended = c == '\n' || c == '\r';
                marked |= c == END_OF_FILE_MARK || c == BYTE_ORDER_MARK;
            }
            afterReturn = c == '\r';
        }
        end = ended ? position - 1 : position;
        requireWithinLimit(end - start);
        if (marked) {
            dropMarks();
        }
        if (!ended && end == start) {
            return false;
        }
        number++;
        return true;
    }

    private @Nullable String next() {
        return advance() ? new String(buffer, start, end - start) : null;
    }

    private static int nextControl(char[] chars, int from, int to) {
        int at = from;
        while (at < to && chars[at] > END_OF_FILE_MARK && chars[at] != BYTE_ORDER_MARK) {
            at++;
        }
        return at;
    }

    private void dropMarks() {
        int kept = start;
        for (int i = start; i < end; i++) {
            if (buffer[i] != END_OF_FILE_MARK && buffer[i] != BYTE_ORDER_MARK) {
                buffer[kept++] = buffer[i];
            }
        }
        end = kept;
    }

    /** Reads more, behind what there is of the current line. */
    private boolean fill() {
        int kept = filled - start;
        requireWithinLimit(kept);
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, kept);
        }
        buffer = 2 * kept > buffer.length ? Arrays.copyOf(buffer, 2 * buffer.length) : buffer;
        start = 0;
        position = kept;
        try {
            filled = kept + Math.max(0, reader.read(buffer, kept, buffer.length - kept));
        } catch (CharacterCodingException e) {
            throw new Undecodable(e);
        } catch (IOException e) {
            throw new BadInputException(name + ": " + cause(e), e);
        }
        return filled > kept;
    }

    private void requireWithinLimit(int length) {
        if (length > MAX_LINE_LENGTH) {
            throw bad("the line is over the limit of " + MAX_LINE_LENGTH + " characters");
        }
    }

    private BadInputException bad(String cause) {
        return new BadInputException(name + ":" + (number + 1) + ": " + cause);
    }

    private static final class Undecodable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Undecodable(Throwable cause) {
            super(cause);
        }
    }
}
