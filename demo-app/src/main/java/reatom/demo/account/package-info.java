/** Signing up, logging in, and who is signed in. */
@NullMarked
package reatom.demo.account;

import org.jspecify.annotations.NullMarked;
