/**
 * Finds in a rule's tests, however they are spelled, what an ordered index can search by. It
 * depends on {@code model}.
 */
@NullMarked
package dev.hornbeam.processor.compare;

import org.jspecify.annotations.NullMarked;
