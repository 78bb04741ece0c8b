/** An account's todos. */
@NullMarked
package reatom.demo.todos;

import org.jspecify.annotations.NullMarked;
