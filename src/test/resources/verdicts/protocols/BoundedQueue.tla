---------------------------- MODULE BoundedQueue ----------------------------
\* expect: proved
(* A ring buffer implements a queue: its live slots, read from `first`, are the
   items put and not yet taken. *)
EXTENDS Naturals, Sequences
CONSTANTS Capacity, Item
ASSUME Capacity \in Nat /\ Capacity > 0

VARIABLES slots, first, count, put, taken
vars == <<slots, first, count, put, taken>>

Slot(k) == (first + k) % Capacity

Contents == [k \in 1..count |-> slots[Slot(k - 1)]]

Init == /\ slots \in [0..Capacity-1 -> Item]
        /\ first = 0 /\ count = 0
        /\ put = << >> /\ taken = << >>

Put == \E x \in Item : /\ count < Capacity
                       /\ slots' = [slots EXCEPT ![Slot(count)] = x]
                       /\ count' = count + 1
                       /\ put' = Append(put, x)
                       /\ UNCHANGED <<first, taken>>

Take == /\ count # 0
        /\ taken' = Append(taken, slots[first])
        /\ first' = Slot(1)
        /\ count' = count - 1
        /\ UNCHANGED <<slots, put>>

Next == Put \/ Take
Spec == Init /\ [][Next]_vars

TypeOK == /\ slots \in [0..Capacity-1 -> Item]
          /\ first \in 0..Capacity-1
          /\ count \in 0..Capacity
          /\ put \in Seq(Item) /\ taken \in Seq(Item)

Fifo == put = taken \o Contents

THEOREM Spec => [](TypeOK /\ Fifo)
=============================================================================
