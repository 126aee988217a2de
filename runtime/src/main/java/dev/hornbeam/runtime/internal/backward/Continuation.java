package dev.hornbeam.runtime.internal.backward;

import dev.hornbeam.runtime.internal.work.Activity;

/** The part of a clause from its start, or from an on-demand atom, up to the next such atom. */
public final class Continuation {
  final Resumable code;
  final int id;
  final Activity activity;

  public Continuation(Resumable code, int id, Activity activity) {
    this.code = code;
    this.id = id;
    this.activity = activity;
  }
}
