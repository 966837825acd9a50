package org.shearproof.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What builds up while the files of one mesh are read. */
final class Reading {
    private final Memory memory = new Memory();
    private final Map<Path, Path> filesByRealPath = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Memory memory() {
        return memory;
    }

    /** Whether this is the first time that the file is read. */
    boolean add(Path file) throws IOException {
        return filesByRealPath.putIfAbsent(file.toRealPath(), file) == null;
    }

    List<Path> files() {
        return List.copyOf(filesByRealPath.values());
    }

    void note(String note) {
        notes.add(note);
    }

    void noteWords(String array) {
        note("The array " + Unreadable.quoted(array) + " holds words, and is left out.");
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
