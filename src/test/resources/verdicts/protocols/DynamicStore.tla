---------------------------- MODULE DynamicStore ----------------------------
\* expect: proved
(* A cache in front of a store, kept coherent by leases. Both are functions
   whose domains grow and shrink. *)
EXTENDS Naturals, TLC

CONSTANTS Keys, Values, Term
ASSUME Term \in Nat

VARIABLES store, cache, now

vars == <<store, cache, now>>

Without(f, k) == [x \in DOMAIN f \ {k} |-> f[x]]

Leased(k) == k \in DOMAIN cache /\ cache[k].expires > now

Init == store = <<>> /\ cache = [k \in {} |-> 0] /\ now = 0

Write(k, v) == ~Leased(k) /\ store' = (k :> v) @@ store /\ UNCHANGED <<cache, now>>

Delete(k) == ~Leased(k) /\ store' = Without(store, k) /\ UNCHANGED <<cache, now>>

Fill(k) == /\ k \in DOMAIN store
           /\ cache' = k :> [value |-> store[k], expires |-> now + Term] @@ cache
           /\ UNCHANGED <<store, now>>

Evict(k) == cache' = Without(cache, k) /\ UNCHANGED <<store, now>>

Tick == now' = now + 1 /\ UNCHANGED <<store, cache>>

Next == Tick \/ \E k \in Keys : Delete(k) \/ Fill(k) \/ Evict(k) \/ \E v \in Values : Write(k, v)

Spec == Init /\ [][Next]_vars

TypeOK == /\ \E K \in SUBSET Keys : store \in [K -> Values]
          /\ DOMAIN cache \subseteq Keys
          /\ cache \in [DOMAIN cache -> [value : Values, expires : Nat]]
          /\ now \in Nat

Coherent == \A k \in Keys : Leased(k) => k \in DOMAIN store /\ store[k] = cache[k].value

Inv == TypeOK /\ Coherent

THEOREM Spec => []Inv
=============================================================================
