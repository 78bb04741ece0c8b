/**
 * Atoms that come with the usual edits of their type: booleans, numbers, strings, enums, lists, sets and maps. Each
 * edit replaces the immutable value in one step.
 *
 * <pre>{@code
 * ListAtom<String> names = listAtom("names");
 * BooleanAtom open = booleanAtom(false, "open");
 *
 * names.add("Ann");
 * open.toggle();
 * }</pre>
 *
 * <p>Start at {@link reatom.core.primitive.Primitives}, which creates them. {@link reatom.core.primitive.ListAtom} is
 * the usual model of a list or a table.
 */
@NullMarked
package reatom.core.primitive;

import org.jspecify.annotations.NullMarked;
