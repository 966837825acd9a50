package org.shearproof.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.Extension;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.InMemoryReportStorage;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.launch.LaunchPlugin;
import io.qameta.allure.retry.RetryPlugin;
import io.qameta.allure.retry.RetryTrendPlugin;
import io.qameta.allure.severity.SeverityPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import io.qameta.allure.timeline.TimelinePlugin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Has Allure make the one-file page. Its analytics plugin and its template are left out, so the page requests nothing. */
final class AllurePage {
    private static final String HISTORY = "history/";

    private AllurePage() {}

    /** Writes {@code index.html} into a folder from an {@code allure-results} folder, and returns the new history. */
    static History write(Path results, Path folder, Map<String, String> panels, long number) {
        Map<String, JsonNode> history = new TreeMap<>();
        // Results get their own uuid as their address, so that links to them hold from run to run.
        Aggregator2 addresses = (settings, launches, storage) -> launches.forEach(
                launch -> launch.getAllResults().forEach(result -> result.setUid(result.getHistoryId())));
        Aggregator2 front = (settings, launches, storage) ->
                panels.forEach((name, html) -> storage.addDataJson("widgets/" + name + ".json", Map.of("html", html)));
        Aggregator2 keeper = (settings, launches, storage) -> ((InMemoryReportStorage) storage)
                .getReportDataFiles()
                .forEach((name, base64) -> {
                    if (name.startsWith(HISTORY)) {
                        history.put(name.substring(HISTORY.length()), parse(base64));
                    }
                });
        List<Extension> extensions = List.of(
                addresses,
                new TagsPlugin(),
                new RetryPlugin(),
                new RetryTrendPlugin(),
                new SeverityPlugin(),
                new HistoryPlugin(),
                new HistoryTrendPlugin(),
                new CategoriesPlugin(),
                new CategoriesTrendPlugin(),
                new DurationPlugin(),
                new DurationTrendPlugin(),
                new StatusChartPlugin(),
                new TimelinePlugin(),
                new SuitesPlugin(),
                new TestsResultsPlugin(),
                new AttachmentsPlugin(),
                new SummaryPlugin(),
                new ExecutorPlugin(),
                new LaunchPlugin(),
                new Allure1EnvironmentPlugin(),
                new io.qameta.allure.allure1.Allure1Plugin(),
                new Allure2Plugin(),
                front,
                keeper);
        var configuration = ConfigurationBuilder.empty()
                .withExtensions(extensions)
                .withReportName("Shearproof")
                .build();
        configuration
                .requireContext(FreemarkerContext.class)
                .getValue()
                .setClassForTemplateLoading(AllurePage.class, "");
        new ReportGenerator(configuration).generateSingleFile(folder, List.of(results));
        return new History(number, history);
    }

    private static JsonNode parse(String base64) {
        try {
            return new ObjectMapper().readTree(Base64.getDecoder().decode(base64));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
