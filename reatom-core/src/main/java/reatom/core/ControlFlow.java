package reatom.core;

/**
 * Marks an exception that is a signal and not a failure, such as an abort. It ends the run of an effect or a hook
 * without being reported, and a computed that throws it fails no transaction. A computed that throws it
 * before its first read keeps the dependencies that it had.
 */
public interface ControlFlow {}
