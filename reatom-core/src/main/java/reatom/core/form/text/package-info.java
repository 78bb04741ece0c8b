/**
 * Reads and writes numbers and dates as people type them, and holds the built-in messages. Start at
 * {@code NumberText} or {@code DateText}. Not exported.
 */
@NullMarked
package reatom.core.form.text;

import org.jspecify.annotations.NullMarked;
