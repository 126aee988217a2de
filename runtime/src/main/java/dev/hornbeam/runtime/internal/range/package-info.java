/**
 * Rows in sorted trees, and the searches that find or total those which pass some comparisons. It
 * depends on {@code value}, {@code table} and {@code memory}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.range;

import org.jspecify.annotations.NullMarked;
