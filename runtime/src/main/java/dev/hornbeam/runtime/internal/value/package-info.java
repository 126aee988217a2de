/**
 * The language's rules on values: operators, lists, copies and aggregates. It depends on {@code
 * persistent}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.value;

import org.jspecify.annotations.NullMarked;
