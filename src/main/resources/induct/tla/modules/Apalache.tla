---- MODULE Apalache ----
\* Stands in for Apalache's module of this name. Gen and Guess have no meaning here.
LOCAL INSTANCE Naturals
LOCAL INSTANCE Folds

x := e == x = e
Gen(size) == {}
Guess(S) == CHOOSE x \in S : TRUE
Skolem(e) == e
Expand(S) == S
ConstCardinality(e) == e

SetAsFun(S) == [x \in {p[1] : p \in S} |-> CHOOSE y \in {p[2] : p \in S} : <<x, y>> \in S]
MkSeq(n, F(_)) == [i \in 1..n |-> F(i)]
FunAsSeq(f, n, capacity) == [i \in 1..(IF n <= capacity THEN n ELSE capacity) |-> f[i]]

LOCAL Greatest(S) == CHOOSE x \in S : \A y \in S : x >= y
ApaFoldSet(Op(_, _), base, S) ==
  MapThenFoldSet(LAMBDA x, y : Op(y, x), base, LAMBDA x : x, LAMBDA U : CHOOSE u \in U : TRUE, S)
ApaFoldSeqLeft(Op(_, _), base, s) ==
  MapThenFoldSet(LAMBDA x, y : Op(y, x), base, LAMBDA i : s[i], Greatest, DOMAIN s)
Repeat(F(_, _), n, x) == MapThenFoldSet(LAMBDA i, y : F(y, i), x, LAMBDA i : i, Greatest, 1..n)
====
