/**
 * Facts as rows: symbols, relations, indexes, and the record of what a step changed. It depends on
 * {@code table} and {@code range}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.store;

import org.jspecify.annotations.NullMarked;
