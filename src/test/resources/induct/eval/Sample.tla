---- MODULE Sample ----
EXTENDS Integers, Sequences, FiniteSets, TLC
CONSTANT Weight(_)
VARIABLES x, y
None == CHOOSE v : v \notin Nat
Other == CHOOSE v : v \notin Nat \cup {0}
RECURSIVE Sum(_), Loop(_)
Sum(n) == IF n <= 0 THEN 0 ELSE n + Sum(n - 1)
Loop(n) == 1 + Loop(n + 1)
fib[n \in Nat] == IF n < 2 THEN n ELSE fib[n - 1] + fib[n - 2]
Next(e) == e'
First(a, b) == a
Can(A) == ENABLED A
Zero == [n \in Nat |-> 0]
====
