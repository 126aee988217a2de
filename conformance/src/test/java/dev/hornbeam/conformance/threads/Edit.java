package dev.hornbeam.conformance.threads;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One changing call of an engine, and what it does to a state. */
record Edit(Consumer<FreightEngine> call, UnaryOperator<State> effect) {}
