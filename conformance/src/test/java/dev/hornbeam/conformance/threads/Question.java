package dev.hornbeam.conformance.threads;

/** One reading call of an engine. */
interface Question {
  Answer ask(FreightEngine engine);
}
