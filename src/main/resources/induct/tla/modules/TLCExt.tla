---- MODULE TLCExt ----
\* Stands in for TLC's module of this name.
AssertEq(x, y) == x = y
TLCNoOp(x) == x
TLCCache(x, key) == x
TLCDefer(x) == TRUE

\* Only TLC knows the values of these. Their definitions are never read.
AssertError(message, x) == {}
CounterExample == {}
PickSuccessor(x) == {}
TLCEvalDefinition(name) == {}
TLCFP(x) == {}
TLCGetAndSet(register, Combine(_, _), x, initial) == {}
TLCGetOrDefault(register, initial) == {}
TLCModelValue(name) == {}
ToTrace(graph) == {}
Trace == {}
====
