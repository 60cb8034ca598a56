---- MODULE Stations ----
\* An invariant large enough to be taken cluster by cluster. Station a needs a fact about b.
\* expect: proved
\* near miss: a' = b ~> a' = b + 1
\* near miss: Station(b, 2) ~> Station(b, 2) \/ b = 9
\* near miss: h < 5 ~> h < 6
EXTENDS Integers
VARIABLES turn, a, b, c, d, e, f, g, h
Station(x, n) ==
  /\ x \in Int
  /\ x >= 0
  /\ x <= 5
  /\ x # 7
  /\ turn = n => x >= 0
  /\ turn # n => x < 6
Init == turn = 1 /\ a = 0 /\ b = 0 /\ c = 0 /\ d = 0 /\ e = 0 /\ f = 0 /\ g = 0 /\ h = 0
Copy == a' = b /\ turn' = 2 /\ UNCHANGED <<b, c, d, e, f, g, h>>
Count == h < 5 /\ h' = h + 1 /\ turn' = 8 /\ UNCHANGED <<a, b, c, d, e, f, g>>
Spec == Init /\ [][Copy \/ Count]_<<turn, a, b, c, d, e, f, g, h>>
Inv ==
  /\ turn \in 1..8
  /\ Station(a, 1)
  /\ Station(b, 2)
  /\ Station(c, 3)
  /\ Station(d, 4)
  /\ Station(e, 5)
  /\ Station(f, 6)
  /\ Station(g, 7)
  /\ Station(h, 8)
THEOREM Spec => []Inv
====
