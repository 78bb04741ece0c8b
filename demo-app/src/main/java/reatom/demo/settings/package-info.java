/** How the application looks. */
@NullMarked
package reatom.demo.settings;

import org.jspecify.annotations.NullMarked;
