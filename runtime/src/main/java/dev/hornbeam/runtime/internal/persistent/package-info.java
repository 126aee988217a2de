/** Collections whose copies share their memory. It depends only on the JDK. */
@NullMarked
package dev.hornbeam.runtime.internal.persistent;

import org.jspecify.annotations.NullMarked;
