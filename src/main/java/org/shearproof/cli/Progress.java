package org.shearproof.cli;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.shearproof.run.Validation;

/** A progress bar on standard error, shown only at a terminal. */
final class Progress implements Validation.Watcher, AutoCloseable {
    private static final int STEPS = 100;

    private final boolean shown = isTerminal();
    private @Nullable ProgressBar bar;

    @Override
    public synchronized void solved(double done, int total) {
        if (!shown) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Solving")
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUnit(" cases", STEPS)
                    .setInitialMax((long) STEPS * total)
                    .setUpdateIntervalMillis(200)
                    .setMaxRenderedLength(78)
                    .hideEta()
                    .clearDisplayOnFinish()
                    .setConsumer(new me.tongfei.progressbar.ConsoleProgressBarConsumer(System.err, 78))
                    .build();
        }
        bar.maxHint((long) STEPS * total).stepTo(Math.round(STEPS * done));
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    /** The launcher knows whether standard error is a terminal. Java knows only of standard input and output. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        String told = System.getProperty("shearproof.terminal");
        if (told != null || System.console() == null) {
            return Boolean.parseBoolean(told);
        }
        try {
            return Boolean.TRUE.equals(
                    java.io.Console.class.getMethod("isTerminal").invoke(System.console()));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
