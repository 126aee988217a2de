/**
 * The heap and its limits, and which memory an engine shares with its other versions. It depends on
 * {@code value}.
 */
@NullMarked
package dev.hornbeam.runtime.internal.memory;

import org.jspecify.annotations.NullMarked;
