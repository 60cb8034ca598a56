---- MODULE Folds ----
\* Stands in for the community module of this name: its operators, with the same meaning.
MapThenFoldSet(op(_, _), base, f(_), choose(_), S) ==
  LET fold[T \in SUBSET S] ==
        IF T = {} THEN base ELSE LET x == choose(T) IN op(f(x), fold[T \ {x}])
  IN fold[S]
====
