package induct.command;

import induct.host.Cancellation;

/**
 * The parts of the process that a command may use. Tests supply their own.
 *
 * @param interruption cancelled by Ctrl-C or a termination signal
 */
public record Invocation(Terminal terminal, Cancellation interruption, StartUp startUp) {}
