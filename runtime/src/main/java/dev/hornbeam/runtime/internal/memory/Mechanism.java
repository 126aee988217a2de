package dev.hornbeam.runtime.internal.memory;

/** The means of speed that an engine can do without, so that each can be measured and tested. */
public enum Mechanism {
  /** Rows that are about to be written are fetched a block ahead, so that their misses overlap. */
  PREFETCHING,

  /** The same for the groups that a join is about to read. */
  LOOKAHEAD,

  /** The same for the texts and groups of a long list of stated facts. */
  FACT_BATCHES,

  /** A group grows at once by the rows that seem to be coming, and so has less room to spare. */
  PRESIZING,

  /** Threads share one long task. */
  SHARED_TASKS,

  /** Changed rows go only to the variants that want their constant. */
  DISPATCH,

  /** A relation that was empty is derived a few keys at a time, and each group stored once. */
  KEY_BATCHES,

  /** A load that selects rows by comparing them with each other takes them in order. */
  SORTED_LOADS,

  /** New rows of a large recursion wait, and the lowest keys are derived from first. */
  LOWEST_KEYS_FIRST,

  /** Rows of a recursion are removed and brought back a few keys at a time. */
  KEY_REPAIR,

  /** Recursion through {@code @Min} or {@code @Max} derives from the best value first. */
  BEST_FIRST,

  /** A change that both takes and gives goes through a recursion in the order of its ranks. */
  RANK_ORDER,

  /** A stratum that loses much of what it has is derived anew. */
  REBUILDING
}
