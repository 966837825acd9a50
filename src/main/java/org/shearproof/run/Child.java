package org.shearproof.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.shearproof.flow.NoSolutionException;
import org.shearproof.table.SafeFiles;

/** One run of an outside command, in a scratch folder. However it ends, neither the folder nor a process is left. */
final class Child implements AutoCloseable {
    private static final String MARK = "SHEARPROOF_JOB";
    private static final int ERROR_BYTES = 8192;
    private static final Set<Child> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Child::close)));
    }

    private final String id = UUID.randomUUID().toString();
    private final Instant started = Instant.now();
    private final Path folder = Files.createTempDirectory("shearproof-");
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
    private byte[] errors = new byte[0];

    /** How a command ended, with the last of what it wrote to standard error. */
    record Ending(boolean timedOut, int status, String errors) {}

    Child() throws IOException {
        OPEN.add(this);
    }

    Path folder() {
        return folder;
    }

    Ending run(List<String> command, Duration timeout) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put(MARK, id);
        Process process = builder.start();
        family.add(process.toHandle());
        process.getOutputStream().close();
        Thread reader = new Thread(() -> keepLast(process.getErrorStream()));
        reader.setDaemon(true);
        reader.start();
        try {
            long begun = System.nanoTime();
            boolean ended = false;
            while (!ended && System.nanoTime() - begun < timeout.toNanos()) {
                ended = process.waitFor(100, TimeUnit.MILLISECONDS);
                process.descendants().forEach(family::add);
            }
            kill();
            reader.join(2000);
            return new Ending(!ended, ended ? process.exitValue() : -1, errors());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NoSolutionException("the run was interrupted", e);
        }
    }

    @Override
    public void close() {
        if (OPEN.remove(this)) {
            kill();
            SafeFiles.discard(folder);
        }
    }

    /** A process that detached itself is no descendant, but on Linux it still carries the mark in its environment. */
    private void kill() {
        for (int round = 0; round < 50; round++) {
            List.copyOf(family).forEach(member -> member.descendants().forEach(family::add));
            family.forEach(ProcessHandle::destroyForcibly);
            List<ProcessHandle> strays =
                    ProcessHandle.allProcesses().filter(this::isMarked).toList();
            if (strays.isEmpty()) {
                return;
            }
            family.addAll(strays);
        }
    }

    private boolean isMarked(ProcessHandle process) {
        if (process.info()
                .startInstant()
                .filter(at -> at.isAfter(started.minusSeconds(60)))
                .isEmpty()) {
            return false;
        }
        try {
            byte[] environment = Files.readAllBytes(Path.of("/proc", String.valueOf(process.pid()), "environ"));
            return new String(environment, StandardCharsets.ISO_8859_1).contains(MARK + "=" + id);
        } catch (IOException notOursOrGone) {
            return false;
        }
    }

    private void keepLast(InputStream stream) {
        byte[] chunk = new byte[ERROR_BYTES];
        try (stream) {
            for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
                append(chunk, count);
            }
        } catch (IOException closed) {
            append(chunk, 0);
        }
    }

    private synchronized void append(byte[] chunk, int count) {
        byte[] joined = Arrays.copyOf(errors, errors.length + count);
        System.arraycopy(chunk, 0, joined, errors.length, count);
        errors = Arrays.copyOfRange(joined, Math.max(0, joined.length - ERROR_BYTES), joined.length);
    }

    private synchronized String errors() {
        return (errors.length == ERROR_BYTES ? "…" : "")
                + new String(errors, StandardCharsets.UTF_8).replaceAll("\\e\\[[\\d;]*m|[\\p{Cntrl}&&[^\\n\\t]]", "");
    }
}
