/**
 * Orders the premises of each rule, query and goal into steps, and chooses the indexes that those
 * read. It depends on {@code rewrite}, {@code compare} and {@code model}.
 */
@NullMarked
package dev.hornbeam.processor.plan;

import org.jspecify.annotations.NullMarked;
