package induct.verify;

import induct.spec.Obligation;
import java.time.Duration;

/** An obligation, its outcome, and the time spent on it. */
public record Result(Obligation obligation, Outcome outcome, Duration time) {}
