/** Issue search as you type, and the server that answers it by default. */
@NullMarked
package reatom.demo.search;

import org.jspecify.annotations.NullMarked;
