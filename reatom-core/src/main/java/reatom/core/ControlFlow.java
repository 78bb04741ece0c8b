package reatom.core;

/**
 * Marks an exception that is no failure, such as an abort. Such an exception ends the run of an effect or a hook
 * without being reported. A computed that throws it does not fail a transaction. If a computed throws it before reading
 * any atom, the computed keeps the dependencies that it had.
 *
 * <p><b>For authors of extensions.</b> Implement this interface in an exception that your extension throws to end a run
 * early.
 */
public interface ControlFlow {}
