/** The seven tasks of 7GUIs, each as small as it can be. */
@NullMarked
package reatom.demo.examples;

import org.jspecify.annotations.NullMarked;
