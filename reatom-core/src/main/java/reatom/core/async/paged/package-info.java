/**
 * Decides which pages of a paged resource to load, to abort and to keep. Not exported. Start with {@link
 * reatom.core.async.paged.Pages}, which is what a control shows, and go on with {@code PageLoader}.
 */
@NullMarked
package reatom.core.async.paged;

import org.jspecify.annotations.NullMarked;
