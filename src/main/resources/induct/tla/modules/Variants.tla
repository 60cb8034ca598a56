---- MODULE Variants ----
\* Stands in for Apalache's module of this name. A variant is a record of a tag and a value.
UNIT == "U_OF_UNIT"
Variant(tag, value) == [tag |-> tag, value |-> value]
VariantTag(variant) == variant.tag
VariantFilter(tag, S) == {variant.value : variant \in {each \in S : each.tag = tag}}
VariantGetUnsafe(tag, variant) == variant.value
VariantGetOrElse(tag, variant, default) == IF variant.tag = tag THEN variant.value ELSE default
====
