---- MODULE Variants ----
\* Stands in for Apalache's module of this name. A variant is a record whose one field is its tag.
UNIT == "U_OF_UNIT"
Variant(tag, value) == [field \in {tag} |-> value]
VariantTag(variant) == CHOOSE field \in DOMAIN variant : TRUE
VariantFilter(tag, S) == {variant[tag] : variant \in {each \in S : tag \in DOMAIN each}}
VariantGetUnsafe(tag, variant) == variant[tag]
VariantGetOrElse(tag, variant, default) == IF tag \in DOMAIN variant THEN variant[tag] ELSE default
====
