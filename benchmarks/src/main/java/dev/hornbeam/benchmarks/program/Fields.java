package dev.hornbeam.benchmarks.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A cursor over the lines of a tab-separated file in which every line ends with a line feed. */
final class Fields {
  private static final int MOST_FIELDS = 3;

  /** The room for a line, and for those that are read with it. */
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path file;
  private final boolean textual;
  private final InputStream in;
  private final byte[] bytes = new byte[BUFFER_BYTES];
  private final int[] numbers = new int[MOST_FIELDS];
  private String[] texts = {};

  /** The bytes from here up to {@link #linesEnd} are whole lines that have not been read. */
  private int at;

  private int linesEnd;
  private int filled;
  private boolean closed;
  private int line;
  private int count;
  private int asked;

  Fields(Path file, boolean textual) {
    this.file = file;
    this.textual = textual;
    try {
      in = new FileInputStream(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether every line has been read. The file is then closed. */
  boolean atEnd() {
    if (at == linesEnd && !closed) {
      refill();
    }
    return closed;
  }

  private void refill() {
    filled -= at;
    System.arraycopy(bytes, at, bytes, 0, filled);
    try {
      filled += in.readNBytes(bytes, filled, bytes.length - filled);
      at = 0;
      linesEnd = filled;
      while (linesEnd > 0 && bytes[linesEnd - 1] != '\n') {
        linesEnd--;
      }
      closed = linesEnd == 0;
      if (closed) {
        in.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (closed && filled > 0) {
      line++;
      throw malformed("the line feed is missing");
    }
  }

  void readLine() {
    line++;
    count = 0;
    texts = textual ? new String[MOST_FIELDS] : texts;
    do {
      int end = endOfField();
      if (textual) {
        texts[count++] = new String(bytes, at, end - at, UTF_8);
      } else {
        numbers[count++] = parse(end);
      }
      at = end + 1;
    } while (bytes[at - 1] != '\n');
  }

  int number(int field) {
    asked = field + 1;
    return numbers[field];
  }

  String text(int field) {
    asked = field + 1;
    return texts[field];
  }

  /** Checks that the last field asked for was the line's last. */
  void endLine() {
    if (asked != count) {
      throw malformed(asked < count ? "too many fields" : "a field is missing");
    }
  }

  private int parse(int end) {
    long value = 0;
    for (int i = at; i < end; i++) {
      int digit = bytes[i] - '0';
      value = value * 10 + digit;
      if (digit < 0 || digit > 9 || value > Integer.MAX_VALUE) {
        throw malformed("a field is not a number from 0 to 2147483647");
      }
    }
    return (int) value;
  }

  private int endOfField() {
    int end = at;
    while (bytes[end] != '\t' && bytes[end] != '\n') {
      end++;
    }
    if (end == at) {
      throw malformed("a field is missing");
    } else if (count == MOST_FIELDS) {
      throw malformed("too many fields");
    }
    return end;
  }

  private IllegalArgumentException malformed(String problem) {
    return new IllegalArgumentException(file + ":" + line + ": " + problem);
  }
}
