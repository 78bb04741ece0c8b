package reatom.core.async.worker;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Unit;
import reatom.core.UnitState;
import reatom.core.Wiring;
import reatom.core.graph.AtomDefinition;

/** Makes an error safe to log. An exception's message often quotes the input, which may be a password. */
final class SecretErrors {
    /** Shorter text turns up in too many innocent messages. */
    private static final int TELLING_LENGTH = 4;

    private SecretErrors() {}

    /** Returns {@code error}, or a copy with no messages if it is {@code secret} or quotes a secret atom of this context. */
    static Throwable printable(Throwable error, boolean secret) {
        return secret || quotesSecret(error)
                ? new WithoutMessage(error, Collections.newSetFromMap(new IdentityHashMap<>()))
                : error;
    }

    private static boolean quotesSecret(Throwable error) {
        Context context = Context.current();
        List<String> secrets = Wiring.secretUnits().stream()
                .filter(Atom.class::isInstance)
                .map(atom -> textOf(valueOf(atom, context)).strip())
                .filter(text -> text.length() >= TELLING_LENGTH)
                .toList();
        return !secrets.isEmpty() && AsyncErrors.chainOf(error).stream().anyMatch(part -> mayQuote(part, secrets));
    }

    /** A worker may have read the starting value of an atom that the context has not stored yet. */
    private static @Nullable Object valueOf(Unit atom, Context context) {
        UnitState state = context.inspect(atom);
        try {
            return !state.hasValue() && atom instanceof AtomDefinition unused && unused.startsWithoutUserCode()
                    ? unused.startingValue()
                    : state.value();
        } catch (RuntimeException cannotStart) {
            // Then nobody has read a value.
            return null;
        }
    }

    private static boolean mayQuote(Throwable error, List<String> secrets) {
        try {
            return secrets.stream().anyMatch(error.toString()::contains);
        } catch (RuntimeException brokenMessage) {
            // The run that has failed must still end.
            return true;
        }
    }

    private static String textOf(@Nullable Object value) {
        if (value instanceof char[] chars) {
            return new String(chars);
        }
        return value instanceof String || value instanceof Integer || value instanceof Long ? value.toString() : "";
    }

    /** Prints as the class and the stack of another error. */
    @SuppressWarnings("OverrideThrowableToString") // It stands in for a class that cannot be made without its message.
    private static final class WithoutMessage extends Exception {
        private static final long serialVersionUID = 1L;

        WithoutMessage(Throwable original, Set<Throwable> copied) {
            super(original.getClass().getName() + ": <secret>");
            copied.add(original);
            setStackTrace(original.getStackTrace());
            Throwable cause = original.getCause();
            if (cause != null && !copied.contains(cause)) {
                initCause(new WithoutMessage(cause, copied));
            }
        }

        @Override
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
