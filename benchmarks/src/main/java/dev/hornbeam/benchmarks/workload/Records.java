package dev.hornbeam.benchmarks.workload;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;

/** Takes any record apart, outside of what is timed. */
public final class Records {
  private Records() {}

  /** {@return a record's components, in order} */
  public static List<Object> values(Object record) {
    List<Object> values = new ArrayList<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        values.add(component.getAccessor().invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(record.getClass().getName(), e);
    }
    return values;
  }
}
