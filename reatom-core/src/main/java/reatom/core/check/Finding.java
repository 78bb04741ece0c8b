package reatom.core.check;

/**
 * One mistake at one place.
 *
 * @param message the whole warning: what happened, where, what to write, and where to read more. It quotes no value
 */
public record Finding(Mistake mistake, Place place, String message) {

    @Override
    public String toString() {
        return message;
    }
}
