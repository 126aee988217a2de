package dev.hornbeam.benchmarks.program;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Streams a program's fact files, one after another, as records. */
record FactFiles(Program program, Path folder) implements Iterable<Object> {
  @Override
  public Iterator<Object> iterator() {
    return new Iterator<>() {
      private final List<String> inputs = program.inputs();
      private int input;
      private Fields fields = open();

      @Override
      public boolean hasNext() {
        while (fields.atEnd() && input + 1 < inputs.size()) {
          input++;
          fields = open();
        }
        return !fields.atEnd();
      }

      @Override
      public Object next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        fields.readLine();
        Object fact = program.fact(input, fields);
        fields.endLine();
        return fact;
      }

      private Fields open() {
        return new Fields(folder.resolve(inputs.get(input).concat(".facts")), program.readsText());
      }
    };
  }
}
