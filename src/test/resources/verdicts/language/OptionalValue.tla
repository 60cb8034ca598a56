---- MODULE OptionalValue ----
\* A variant has a value only under its own tag.
\* expect: proved
\* near miss: VariantGetUnsafe("Some", slot) ~> VariantGetUnsafe("Other", slot)
EXTENDS Integers, Variants
VARIABLES slot, taken
None == Variant("None", UNIT)
Init == slot = None /\ taken = 0
Put == \E n \in Nat : slot' = Variant("Some", n) /\ UNCHANGED taken
Take == VariantTag(slot) = "Some" /\ taken' = VariantGetUnsafe("Some", slot) /\ slot' = None
Spec == Init /\ [][Put \/ Take]_<<slot, taken>>
Inv == slot \in {None} \cup {Variant("Some", n) : n \in Nat} /\ taken \in Nat
THEOREM Spec => []Inv
====
