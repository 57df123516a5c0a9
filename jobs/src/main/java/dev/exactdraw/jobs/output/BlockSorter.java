package dev.exactdraw.jobs.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/** Sorts files of blocks by position, in a fixed amount of memory: an external merge sort. */
final class BlockSorter {
  private static final int BLOCK_OVERHEAD_BYTES = 64;

  private final Path scratch;
  private final long chunkBytes;
  private final int fanIn;
  private final Deque<Path> runs = new ArrayDeque<>();
  private final List<Block> chunk = new ArrayList<>();
  private long bytesInChunk;

  BlockSorter(Path scratch) {
    this(scratch, 8 << 20, 64);
  }

  BlockSorter(Path scratch, long chunkBytes, int fanIn) {
    this.scratch = scratch;
    this.chunkBytes = chunkBytes;
    this.fanIn = fanIn;
  }

  /** Hands over the blocks of all files in order. The files are left as they are. */
  void sort(List<Path> files, Block.Handler out) throws IOException {
    for (Path file : files) {
      if (isSorted(file)) {
        runs.add(file);
      } else {
        Block.readAll(file, this::addToChunk);
      }
    }
    spillChunk();
    while (runs.size() > fanIn) {
      int count = Math.min(fanIn, runs.size() - fanIn + 1);
      try (OutputStream merged = newRun()) {
        merge(count, block -> block.writeTo(merged));
      }
    }
    merge(runs.size(), out);
  }

  private static boolean isSorted(Path file) throws IOException {
    try (Block.Reader reader = new Block.Reader(file)) {
      long last = Long.MIN_VALUE;
      for (Block block = reader.next(); block != null; block = reader.next()) {
        if (block.position() < last) {
          return false;
        }
        last = block.position();
      }
      return true;
    }
  }

  private void addToChunk(Block block) throws IOException {
    chunk.add(block);
    bytesInChunk += block.text().length + BLOCK_OVERHEAD_BYTES;
    if (bytesInChunk >= chunkBytes) {
      spillChunk();
    }
  }

  private void spillChunk() throws IOException {
    if (chunk.isEmpty()) {
      return;
    }
    chunk.sort(Comparator.comparingLong(Block::position));
    try (OutputStream run = newRun()) {
      for (Block block : chunk) {
        block.writeTo(run);
      }
    }
    chunk.clear();
    bytesInChunk = 0;
  }

  private OutputStream newRun() throws IOException {
    Path run = Files.createTempFile(Files.createDirectories(scratch), "run-", "");
    runs.addLast(run);
    return new BufferedOutputStream(Files.newOutputStream(run), 1 << 16);
  }

  /** Merges the first runs of the queue, and takes them off it. */
  private void merge(int count, Block.Handler out) throws IOException {
    record Head(Block block, Block.Reader rest) {}
    PriorityQueue<Head> heads =
        new PriorityQueue<>(Comparator.comparingLong(head -> head.block.position()));
    List<Block.Reader> readers = new ArrayList<>();
    try {
      for (Path run : runs.stream().limit(count).toList()) {
        Block.Reader reader = new Block.Reader(run);
        readers.add(reader);
        Block first = reader.next();
        if (first != null) {
          heads.add(new Head(first, reader));
        }
      }
      for (Head least = heads.poll(); least != null; least = heads.poll()) {
        out.accept(least.block);
        Block next = least.rest.next();
        if (next != null) {
          heads.add(new Head(next, least.rest));
        }
      }
    } finally {
      for (Block.Reader reader : readers) {
        reader.close();
      }
    }
    for (int i = 0; i < count; i++) {
      Path run = runs.removeFirst();
      if (run.startsWith(scratch)) {
        Files.delete(run);
      }
    }
  }
}
