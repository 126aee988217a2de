/**
 * Rows of ints in groups by key, which know nothing of what they stand for. It depends on {@code
 * memory}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.table;

import org.jspecify.annotations.NullMarked;
