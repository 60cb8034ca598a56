----------------------------- MODULE Turnstile -----------------------------
(***************************************************************************)
(* The algorithm is untranslated and the invariant too weak, on purpose:   *)
(* PlusCal and counterexamples need classes of their own.                  *)
(***************************************************************************)
EXTENDS Naturals

CONSTANT N
ASSUME N \in Nat

Proc == 1..N

(* --algorithm Turnstile {
  variables inside = {}, free = TRUE;
  fair process (visitor \in Proc)
    variable visits = 0;
  {
    out:- while (TRUE) {
            await free;
            free := FALSE || inside := inside \cup {self};
    in:     either { with (q \in inside) { inside := inside \ {q} } }
            or { goto out };
    count:  if (inside = {}) { free := TRUE } else { skip };
            visits := visits + 1
          }
  }
} *)

TypeOK == /\ pc \in [Proc -> {"out", "in", "count"}]
          /\ visits \in [Proc -> Nat]
          /\ inside \subseteq Proc
          /\ free \in BOOLEAN
Alone == \A p \in inside : \A q \in Proc \ {p} : pc[q] # "in" \/ q < p
Inv == TypeOK /\ Alone

THEOREM Spec => []Inv
=============================================================================
