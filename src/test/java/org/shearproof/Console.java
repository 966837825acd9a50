package org.shearproof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.shearproof.cli.Main;

/** One run of the command line, in this process. */
public record Console(int status, String out, String err) {
    public static Console run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Console(status, out.toString(), err.toString());
    }

    /** Checks the exit status, and that these words were said on either stream, with no stack trace. */
    public Console gave(int expected, String... words) {
        String said = out + err;
        assertThat(status).as(said).isEqualTo(expected);
        assertThat(said).doesNotContain("\tat ", "internal error");
        Arrays.stream(words).forEach(word -> assertThat(said).contains(word));
        return this;
    }
}
