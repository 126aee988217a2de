/** What generated engines run on. Packages named {@code internal} are for generated code alone. */
module dev.hornbeam.runtime {
  requires transitive dev.hornbeam.dsl;
  requires static org.jspecify;

  exports dev.hornbeam.runtime;
  exports dev.hornbeam.runtime.internal;
  exports dev.hornbeam.runtime.internal.backward;
  exports dev.hornbeam.runtime.internal.engine;
  exports dev.hornbeam.runtime.internal.explain;
  exports dev.hornbeam.runtime.internal.forward.rules;
  exports dev.hornbeam.runtime.internal.memory;
  exports dev.hornbeam.runtime.internal.objects;
  exports dev.hornbeam.runtime.internal.program;
  exports dev.hornbeam.runtime.internal.range;
  exports dev.hornbeam.runtime.internal.schema;
  exports dev.hornbeam.runtime.internal.store;
  exports dev.hornbeam.runtime.internal.table;
  exports dev.hornbeam.runtime.internal.transaction;
  exports dev.hornbeam.runtime.internal.value;
  exports dev.hornbeam.runtime.internal.work;
}
