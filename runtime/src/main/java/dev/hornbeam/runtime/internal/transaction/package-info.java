/**
 * Changes to an engine: stated facts, commits and rollbacks, constraints and listeners. It depends
 * on {@code program}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.transaction;

import org.jspecify.annotations.NullMarked;
