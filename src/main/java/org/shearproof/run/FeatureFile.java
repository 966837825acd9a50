package org.shearproof.run;

import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.resource.Resource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shearproof.table.BadInputException;
import org.shearproof.table.TextFile;

/**
 * A parsed feature file.
 *
 * @param parsed what Cucumber runs. Its URI is made up, so that no real path has to survive being one.
 */
record FeatureFile(Path path, Feature parsed) {
    private static final Pattern PARSER_ERROR = Pattern.compile("\\((\\d+):\\d+\\): (.*)");
    private static final Pattern QUOTED_OR_GAP = Pattern.compile("(\"[^\"]*\")|(?<=\\S)[ \\t]+");

    static FeatureFile read(Path path, int number) {
        String text = TextFile.lines(path).stream().map(FeatureFile::plain).collect(Collectors.joining("\n", "", "\n"));
        Resource resource = new Resource() {
            @Override
            public URI getUri() {
                return URI.create("file:///" + number + ".feature");
            }

            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
            }
        };
        try {
            return new FeatureFile(
                    path,
                    new FeatureParser(UUID::randomUUID)
                            .parseResource(resource)
                            .orElseThrow(
                                    () -> new BadInputException(TextFile.display(path) + ": it holds no feature")));
        } catch (FeatureParserException e) {
            Matcher error = PARSER_ERROR.matcher(String.valueOf(e.getMessage()));
            throw new BadInputException(
                    TextFile.display(path)
                            + (error.find()
                                    ? ":" + error.group(1) + ": this is not Gherkin: "
                                            + error.group(2)
                                                    .replaceFirst("expected: .*, got ('.*')$", "$1 cannot stand here")
                                    : ": " + e.getMessage()),
                    e);
        }
    }

    /** Undoes what a word processor or a web page does to text. An encoding comment would undo the decoding. */
    private static String plain(String line) {
        if (line.matches("(?i)\\s*(#\\s*encoding\\s*:.*|```.*)")) {
            return "";
        }
        String straight =
                line.replace('\u00a0', ' ').replace('“', '"').replace('”', '"').replace('„', '"');
        return QUOTED_OR_GAP
                .matcher(straight)
                .replaceAll(found -> found.group(1) == null ? " " : Matcher.quoteReplacement(found.group(1)));
    }
}
