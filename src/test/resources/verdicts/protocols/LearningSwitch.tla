--------------------------- MODULE LearningSwitch ---------------------------
\* expect: proved
(* Switches learn the way to a host from the packets that it sends. For each
   destination a, <<a, x, y>> \in route says that y lies on x's way to a. The
   routes never form a loop. *)
CONSTANT Node
VARIABLES route,     \* the reflexive and transitive closure, per destination
          known,     \* <<a, x>>: x has a route to a
          pending    \* <<source, destination, from, to>>

vars == <<route, known, pending>>

Init == /\ route = {<<a, x, x>> : a \in Node, x \in Node}
        /\ known = {}
        /\ pending = {}

NewPacket(s, d) == /\ pending' = pending \cup {<<s, d, s, s>>}
                   /\ UNCHANGED <<route, known>>

\* sw1 forwards a packet from sw0 to sw2, and learns that sw0 leads to its source.
Forward(s, d, sw0, sw1, sw2) ==
    /\ <<s, d, sw0, sw1>> \in pending
    /\ IF s # sw1 /\ <<s, sw1>> \notin known
         THEN /\ known' = known \cup {<<s, sw1>>}
              /\ route' = route \cup
                   {<<a, x, y>> \in Node \X Node \X Node :
                       a = s /\ <<s, x, sw1>> \in route /\ <<s, sw0, y>> \in route}
         ELSE UNCHANGED <<route, known>>
    /\ pending' = IF d = sw1 THEN pending ELSE pending \cup {<<s, d, sw1, sw2>>}

Next == \/ \E s, d \in Node : NewPacket(s, d)
        \/ \E s, d, sw0, sw1, sw2 \in Node : Forward(s, d, sw0, sw1, sw2)

Spec == Init /\ [][Next]_vars

Via(a, x, y) == <<a, x, y>> \in route
Reaches(a, x) == x = a \/ <<a, x>> \in known

TypeOK == /\ route \subseteq Node \X Node \X Node
          /\ known \subseteq Node \X Node
          /\ pending \subseteq Node \X Node \X Node \X Node

NoLoops == \A a, x, y \in Node : Via(a, x, y) /\ Via(a, y, x) => x = y

Inv == /\ TypeOK
       /\ NoLoops
       /\ \A a, x \in Node : Via(a, x, x)
       /\ \A a, x, y, z \in Node :
             /\ Via(a, x, y) /\ Via(a, y, z) => Via(a, x, z)
             /\ Via(a, x, y) /\ Via(a, x, z) => Via(a, y, z) \/ Via(a, z, y)
       /\ \A a, x, y \in Node : Via(a, x, y) /\ x # y => <<a, x>> \in known /\ Reaches(a, y)
       /\ \A k \in known : Via(k[1], k[2], k[1])
       /\ \A p \in pending : Reaches(p[1], p[3])

THEOREM Spec => []Inv
THEOREM Spec => []NoLoops
=============================================================================
