package induct.cli;

/** What a command has of the process. */
public record Context(Terminal terminal, Interruption interruption, StartUp startUp) {}
