package reatom.core.debug.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Unit;
import reatom.core.UnitState;

/** What the secret atoms of a context hold and held lately, to recognise a copy that no dependency leads to. */
final class SecretTexts {
    static final int COMPARED_LENGTH = 32;

    /** Shorter text turns up in too many innocent values. */
    private static final int TELLING_LENGTH = 4;

    private static final int REMEMBERED = 64;

    private final Context context;
    private final Map<Unit, String> current = new WeakHashMap<>();
    private final Set<String> former = new LinkedHashSet<>();

    /** The secret atoms that have no value yet. No tracer is told of a first value, so they are asked again. */
    private final Set<Unit> unread = Collections.newSetFromMap(new WeakHashMap<>());

    SecretTexts(Context context) {
        this.context = context;
    }

    void watch(Unit secret) {
        if (secret instanceof Atom && !current.containsKey(secret)) {
            unread.add(secret);
        }
    }

    void changed(Unit secret, @Nullable Object value, @Nullable Object previous) {
        if (!(secret instanceof Atom)) {
            return;
        }
        String now = textOf(value);
        String before = textOf(previous);
        current.put(secret, now);
        // Typing on leaves no trail of prefixes.
        if (!before.isEmpty() && !now.startsWith(before) && former.add(before) && former.size() > REMEMBERED) {
            former.remove(former.iterator().next());
        }
    }

    boolean areQuotedIn(String text) {
        if (text.length() < TELLING_LENGTH) {
            return false;
        }
        if (!unread.isEmpty()) {
            unread.removeIf(this::read);
        }
        return containsAny(text, current.values()) || containsAny(text, former);
    }

    private boolean read(Unit secret) {
        UnitState state = context.inspect(secret);
        if (state.hasValue()) {
            current.put(secret, textOf(state.value()));
        }
        return state.hasValue();
    }

    private static boolean containsAny(String text, Collection<String> secrets) {
        for (String secret : secrets) {
            if (!secret.isEmpty() && text.contains(secret)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the part of a value to look for; empty if there is none. */
    private static String textOf(@Nullable Object value) {
        String text = "";
        if (value instanceof char[] chars) {
            text = new String(chars).strip();
        } else if (value instanceof String || value instanceof Integer || value instanceof Long) {
            text = value.toString().strip();
        }
        return text.length() < TELLING_LENGTH ? "" : text.substring(0, Math.min(text.length(), COMPARED_LENGTH));
    }
}
