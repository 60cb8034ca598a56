package induct.command;

/** The parts of the process that a command may use. Tests supply their own. */
public record Invocation(Terminal terminal, Interruption interruption, StartUp startUp) {}
