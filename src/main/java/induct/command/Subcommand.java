package induct.command;

/** A word that may follow {@code induct}. Its options are fields, which picocli fills in. */
public interface Subcommand {
  Exit run(Invocation invocation);
}
