package dev.tasklane.tasks.transfer.intake;

import java.util.ArrayList;
import java.util.List;

/** Things that wait to be stored together, up to a number and a size. */
final class Batch<T> {
    private static final int MAX_DOCUMENTS = 500;
    private static final int MAX_CHARACTERS = 250_000;

    private final List<T> waiting = new ArrayList<>();
    private int characters;

    void add(T document, int length) {
        waiting.add(document);
        characters += length;
    }

    boolean isFull() {
        return waiting.size() >= MAX_DOCUMENTS || characters >= MAX_CHARACTERS;
    }

    List<T> takeAll() {
        List<T> all = List.copyOf(waiting);
        waiting.clear();
        characters = 0;
        return all;
    }
}
