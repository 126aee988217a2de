package dev.hornbeam.runtime.internal.work;

/** A rule, constraint or query method: what errors name and profiles count. */
public final class Activity {
  /** What kind of method it is, as a sentence would start: {@code Rule}, say. */
  public final String kind;

  public final String name;
  public final int slot;

  public Activity(String kind, String name, int slot) {
    this.kind = kind;
    this.name = name;
    this.slot = slot;
  }

  /** What the user is to see of something thrown while this ran. Errors are thrown on. */
  public RuntimeException failure(Throwable thrown) {
    return Failures.in(this, thrown);
  }

  @Override
  public String toString() {
    return kind + " " + name;
  }
}
