package reatom.core.async;

/** {@link Work} with neither argument nor result. */
@FunctionalInterface
public interface Job {

    /** Does the work. */
    void run() throws Exception;
}
