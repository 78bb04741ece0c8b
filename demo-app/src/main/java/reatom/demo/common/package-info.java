/** What several screens share. */
@NullMarked
package reatom.demo.common;

import org.jspecify.annotations.NullMarked;
