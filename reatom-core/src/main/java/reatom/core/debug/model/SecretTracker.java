package reatom.core.debug.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Cause;
import reatom.core.Context;
import reatom.core.Unit;
import reatom.core.UnitState;
import reatom.core.Wiring;

/**
 * Follows secrets from the marked units to wherever they flow in one context. It marks nothing itself, since a mark
 * changes how forms behave. Every call needs the context held.
 */
final class SecretTracker {
    /** How near the code of a step came to a secret. */
    enum Exposure {
        NONE,
        /**
         * It is part of a call or a run that was handed one, such as a submit. What it writes is hidden, but not what is
         * derived from that: signing in would otherwise hide the whole application.
         */
        HANDLED,
        /** It reacts to one, so what it writes is a secret in turn. */
        DERIVED
    }

    final SecretTexts texts;
    final SecretReads reads;

    private final Context context;

    /** The marked units that have been taken in. */
    private final Set<Unit> marked = weakSet();

    /** The units that have read a secret or held a copy of one. They stay, since a value may outlast its sources. */
    private final Set<Unit> tainted = weakSet();

    /** The units whose sources were walked and led to no secret. */
    private final Set<Unit> clean = weakSet();

    /** The atoms whose present value was written by a step that {@linkplain Exposure#HANDLED handled} a secret. */
    private final Set<Unit> veiled = weakSet();

    /** The steps that read a secret, or whose argument quoted one. */
    private final Set<Cause> handed = weakSet();

    private int version = Wiring.secrecyVersion() - 1;
    private boolean anySecret;

    SecretTracker(Context context) {
        this.context = context;
        texts = new SecretTexts(context);
        reads = new SecretReads(context, handed::add);
    }

    /** Takes in the marks made since the last call, and returns a number that changes with them. */
    int catchUp() {
        int latest = Wiring.secrecyVersion();
        if (version != latest) {
            version = latest;
            for (Unit secret : Wiring.secretUnits()) {
                if (marked.add(secret)) {
                    anySecret = true;
                    texts.watch(secret);
                    reads.watch(secret);
                    // A computed that nothing clean has read changes no verdict, and a long stored list makes many.
                    if (secret instanceof Atom || clean.contains(secret)) {
                        clean.clear();
                    }
                }
            }
        }
        return version;
    }

    /** Whether the value that {@code unit} holds now must not be shown. */
    boolean hides(Unit unit) {
        return anySecret && (veiled.contains(unit) || isSecret(unit));
    }

    /** Whether {@code unit} is marked, has held a copy of a secret, or depends on such a unit. */
    boolean isSecret(Unit unit) {
        if (!anySecret || clean.contains(unit)) {
            return false;
        }
        if (!isKnown(unit)) {
            judge(unit);
        }
        return !clean.contains(unit);
    }

    /** Called when {@code unit} may have read other sources than before. */
    void reconsider(Unit unit) {
        if (anySecret) {
            clean.remove(unit);
        }
    }

    void handedTo(Cause run) {
        handed.add(run);
    }

    void written(Unit atom, Exposure exposure, boolean isCopy) {
        if (isCopy || exposure == Exposure.DERIVED) {
            tainted.add(atom);
            clean.remove(atom);
        } else if (exposure == Exposure.HANDLED) {
            veiled.add(atom);
        } else if (anySecret) {
            veiled.remove(atom);
        }
    }

    /** The result or error of a run that handled a secret is one too, in whichever atom the run has put it. */
    @SuppressWarnings("ReferenceEquality") // An equals would be foreign code.
    void ended(Cause run, @Nullable Object outcome) {
        if (outcome != null && !veiled.isEmpty() && exposureOf(run) != Exposure.NONE) {
            for (Unit atom : veiled) {
                if (context.inspect(atom).value() == outcome) {
                    written(atom, Exposure.DERIVED, true);
                }
            }
        }
    }

    /** Looks back from {@code nearest} to the change that set it off, or else to the first step. */
    Exposure exposureOf(@Nullable Cause nearest) {
        for (Cause step = nearest;
                anySecret && step != null;
                step = step.parent().orElse(null)) {
            Unit unit = step.unit().orElse(null);
            if (step.kind() == Cause.Kind.WRITE || step.kind() == Cause.Kind.COMPUTE) {
                if (unit != null && step.kind() == Cause.Kind.COMPUTE) {
                    reconsider(unit);
                }
                return unit != null && passesOn(unit) ? Exposure.DERIVED : Exposure.NONE;
            }
            if (handed.contains(step) || (unit != null && Wiring.isSecret(unit))) {
                return step.kind() == Cause.Kind.EFFECT ? Exposure.DERIVED : Exposure.HANDLED;
            }
            if (unit != null && isSecret(unit)) {
                return Exposure.DERIVED;
            }
        }
        return Exposure.NONE;
    }

    /** A yes or no, such as "is the form submitting", is too little to make its readers secret. */
    private boolean passesOn(Unit unit) {
        return isSecret(unit) && !(context.inspect(unit).value() instanceof Boolean);
    }

    private boolean isKnown(Unit unit) {
        return clean.contains(unit) || tainted.contains(unit) || Wiring.isSecret(unit);
    }

    /** Judges the sources before their readers, in a loop since a chain may be very long. */
    private void judge(Unit start) {
        Map<Unit, UnitState> entered = new HashMap<>();
        Deque<Unit> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            Unit unit = waiting.element();
            UnitState state = entered.get(unit);
            if (state == null) {
                state = context.inspect(unit);
                entered.put(unit, state);
                state.sources().stream()
                        .filter(source -> !entered.containsKey(source) && !isKnown(source))
                        .forEach(waiting::push);
            } else {
                waiting.pop();
                // Only a source in a cycle is still unknown here.
                boolean secret = (state.value() instanceof String text && texts.areQuotedIn(text))
                        || state.sources().stream().anyMatch(source -> isKnown(source) && passesOn(source));
                (secret ? tainted : clean).add(unit);
            }
        }
    }

    private static <T> Set<T> weakSet() {
        return Collections.newSetFromMap(new WeakHashMap<>());
    }
}
